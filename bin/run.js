// Runs one of the project's TypeScript scripts, setting up all it needs: node bin/run.js scripts/NAME.ts [ARGUMENTS]
import { pathToFileURL } from 'node:url'
import { prepare } from './prepare.js'
import { projectDir } from './project.js'

const [entry = 'cli/main.ts'] = process.argv.splice(2, 1)
process.env.FREEHOLD_PROJECT_DIR = projectDir
await import(pathToFileURL(await prepare(entry, { developmentTools: true })).href)
