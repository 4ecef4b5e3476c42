import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Command } from 'commander'
import { copyPackage } from '@/bin/package-files.js'
import { readManifest, replaceFile } from '@/bin/project.js'
import { invalidField } from '@/platform/errors/problem'
import { print } from '../perform'

function requireEmpty(path: string): void {
  const stat = statSync(path, { throwIfNoEntry: false })
  if (!stat) return
  if (!stat.isDirectory()) throw invalidField('dir', `${path} is a file. Name a new or empty folder.`)
  if (readdirSync(path).some((name) => name !== '.git'))
    throw invalidField('dir', `${path} is not empty. Name a new or empty folder.`)
}

function init(dir: string, _options: object, command: Command): void {
  const path = resolve(dir)
  requireEmpty(path)
  copyPackage(path)
  const manifest = { ...readManifest(path), private: true }
  replaceFile(join(path, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  print(command, {
    json: { path },
    text: `Created a project in ${path}\nIn that folder, "npm start" installs and serves it, and "npm run dev" reloads as you edit.`,
  })
}

export function initCommand(program: Command): void {
  program.command('init <dir>').description('make an editable project in a new or empty folder').action(init)
}
