import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from './project.js'

const HEARTBEAT_MS = 2000
const SILENT_MS = 60_000

/** @param {string} path */
function take(path) {
  try {
    writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' })
    return true
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false
    throw error
  }
}

/**
 * Its holder has ended, or has been silent for long: a process id may be reused, or be another machine's.
 * @param {string} path
 */
function abandoned(path) {
  try {
    const [pid, host] = readFileSync(path, 'utf8').split(' ')
    if (host === hostname()) process.kill(Number(pid), 0)
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return true
  }
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > SILENT_MS
}

/**
 * Under a lock of its own, or a second waiter could remove the lock that the first has just taken.
 * @param {string} path
 */
function clearIfAbandoned(path) {
  if (!abandoned(path)) return
  const guard = `${path}.clearing`
  if (!take(guard)) return clearIfAbandoned(guard)
  if (abandoned(path)) rmSync(path, { force: true })
  rmSync(guard, { force: true })
}

/**
 * Does the work unless it is done, in one process at a time. Work that is done writes nothing, not even the lock,
 * so a prepared project may be read-only.
 * @param {string} lockFile
 * @param {() => boolean} isDone
 * @param {() => Promise<void>} work
 */
export async function unlessDone(lockFile, isDone, work) {
  if (isDone()) return
  mkdirSync(dirname(lockFile), { recursive: true })
  for (let tries = 0; !take(lockFile); tries++) {
    if (tries === 10) console.error('Waiting for another freehold command…')
    clearIfAbandoned(lockFile)
    await sleep(100)
  }
  const heartbeat = setInterval(() => {
    if (statSync(lockFile, { throwIfNoEntry: false })) utimesSync(lockFile, new Date(), new Date())
  }, HEARTBEAT_MS)
  try {
    if (!isDone()) await work()
  } finally {
    clearInterval(heartbeat)
    rmSync(lockFile, { force: true })
  }
}
