import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { runCli } from '@/testing/processes'

let folder
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'freehold-init-'))
})
afterEach(() => rmSync(folder, { recursive: true }))

test('init copies the sources and the lock file, and nothing installed or built', async () => {
  const path = join(folder, 'my app')
  const { stdout } = await runCli({}, ['init', path, '--json'])
  expect(JSON.parse(stdout)).toEqual({ path })
  expect(readdirSync(path)).toEqual(expect.arrayContaining(['.gitignore', 'package-lock.json', 'app', 'e2e']))
  for (const name of ['node_modules', 'generated', '.next', 'data', '.env', '.git'])
    expect(existsSync(join(path, name)), name).toBe(false)
  expect(JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')).private).toBe(true)
})

test('init refuses a file and a folder that is not empty, and changes neither', async () => {
  const file = join(folder, 'package.json')
  writeFileSync(file, 'mine')
  for (const [target, cause] of [
    [folder, 'is not empty'],
    [file, 'is a file'],
  ]) {
    expect(await runCli({}, ['init', target])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    })
  }
  expect(readdirSync(folder)).toEqual(['package.json'])
  expect(readFileSync(file, 'utf8')).toBe('mine')
})
