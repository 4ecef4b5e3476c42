#!/usr/bin/env node
import { pathToFileURL } from 'node:url'
import { prepare } from './prepare.js'
import { projectDir } from './project.js'

process.env.FREEHOLD_PROJECT_DIR = projectDir
try {
  await import(pathToFileURL(await prepare('cli/main.ts')).href)
} catch (error) {
  console.error(`freehold: ${error instanceof Error ? error.message : String(error)}`)
  process.exit(1)
}
