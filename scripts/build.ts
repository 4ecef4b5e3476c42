import { prepare } from '@/bin/prepare.js'
import { projectDir } from '@/bin/project.js'
import { ensureBuild } from '@/server/build'

await prepare('cli/main.ts')
ensureBuild(projectDir)
