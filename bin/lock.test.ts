import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { unlessDone } from './lock.js'

let folder, lock
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'freehold-lock-'))
  lock = join(folder, 'work.lock')
})
afterEach(() => rmSync(folder, { recursive: true }))

async function timesDone(callers) {
  let times = 0
  const work = () => sleep(20).then(() => times++)
  await Promise.all(Array.from({ length: callers }, () => unlessDone(lock, () => times > 0, work)))
  return times
}

test('work that many ask for at once is done once', async () => {
  expect(await timesDone(5)).toBe(1)
  expect(readdirSync(folder)).toEqual([])
})

test('work that is done writes nothing', async () => {
  await unlessDone(join(folder, 'new/work.lock'), () => true, expect.unreachable)
  expect(readdirSync(folder)).toEqual([])
})

test('failed work gives up the lock', async () => {
  const fail = () => Promise.reject(new Error('broken'))
  await expect(unlessDone(lock, () => false, fail)).rejects.toThrow('broken')
  expect(readdirSync(folder)).toEqual([])
})

test('the lock of a process that has ended is taken over', async () => {
  writeFileSync(lock, `${spawnSync(process.execPath, ['-v']).pid} ${hostname()}`)
  utimesSync(lock, new Date(2999, 0), new Date(2999, 0))
  expect(await timesDone(3)).toBe(1)
})

test("another machine's lock holds until it has been silent for long", async () => {
  writeFileSync(lock, '1 elsewhere')
  const waiting = timesDone(1)
  expect(await Promise.race([waiting, sleep(300, 'waits')])).toBe('waits')
  utimesSync(lock, new Date(0), new Date(0))
  expect(await waiting).toBe(1)
})
