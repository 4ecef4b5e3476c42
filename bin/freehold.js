#!/usr/bin/env node
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { prepare } from './prepare.js'
import { errorCode, projectDir } from './project.js'
import { stage } from './stage.js'

const args = process.argv.slice(2)
const opensNoDatabase =
  ['init', 'help', undefined].includes(args[0]) || args.includes('--help') || args.includes('-h')

try {
  process.env.FREEHOLD_PROJECT_DIR = projectDir
  const copy = await stage()
  const entry = copy
    ? join(copy, 'bin/freehold.js')
    : await prepare('cli/main.ts', { databases: !opensNoDatabase })
  await import(pathToFileURL(entry).href)
} catch (error) {
  const advice = ['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error) ?? '')
    ? '. Freehold is not built yet: run "freehold build" once as a user who may write there.'
    : ''
  const cause = (error instanceof Error ? error.message : String(error)) + advice
  console.error(`freehold: ${cause}`)
  if (args.includes('--json')) console.log(JSON.stringify({ error: cause }))
  process.exit(1)
}
