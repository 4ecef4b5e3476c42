import type { Command } from 'commander'
import { projectDir } from '@/bin/project.js'
import { ensureBuild } from '@/server/build'
import { print } from '../perform'

export function buildCommand(program: Command): void {
  const build = program
    .command('build')
    .description('install, generate and build without starting; after it, only the data folder is written')
  build.action(async () => {
    await ensureBuild()
    print(build, { json: { path: projectDir }, text: 'The build is up to date.' })
  })
}
