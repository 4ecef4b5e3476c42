import { randomUUID } from 'node:crypto'
import { readlinkSync } from 'node:fs'
import { hostname } from 'node:os'
import type { Operation as OperationRow } from '@/generated/catalog-sqlite/client'
import { processWide } from '@/platform/concurrency/process-wide'

/** An owner that cannot be seen to be dead is taken for dead after this long without a heartbeat. */
export const LEASE_MS = 20_000

export type Ownership = Pick<OperationRow, 'owner' | 'machine' | 'pid' | 'heartbeatAt'>

/** Containers can share a host name and not their process ids. */
function thisMachine(): string {
  try {
    return `${hostname()} ${readlinkSync('/proc/self/ns/pid')}`
  } catch {
    return hostname()
  }
}

function ownersHere(): Set<string> {
  return processWide('operation owners', () => new Set())
}

/** Counts as alive until `disown`. */
export function newOwnership(): Ownership {
  const owner = randomUUID()
  ownersHere().add(owner)
  return { owner, machine: thisMachine(), pid: process.pid, heartbeatAt: new Date() }
}

export function disown(owner: string): void {
  ownersHere().delete(owner)
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

/** A wrong yes costs only the work done so far: the owner is fenced, and can no longer commit. */
export function isAbandoned({ owner, machine, pid, heartbeatAt }: Ownership): boolean {
  if (Date.now() - heartbeatAt.getTime() > LEASE_MS) return true
  if (machine !== thisMachine()) return false
  return pid === process.pid ? !ownersHere().has(owner) : !isRunning(pid)
}
