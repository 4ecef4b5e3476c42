import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { bundle } from '@/bin/bundle.js'
import type { Environment } from '@/platform/settings/settings'

export interface Crash {
  kind: 'create' | 'delete' | 'migrate' | 'move' | 'restore'
  slug?: string
  server?: string
  file?: string
}

/** Runs an operation in a process that dies at its Nth step. Returns that step, or null if it had fewer and finished. */
export async function crashAt(env: Environment, nth: number, crash: Crash): Promise<string | null> {
  const script = await bundle('testing/crashing-process.ts', 'crashing-process')
  const child = spawn(process.execPath, [script, JSON.stringify([nth, crash])], {
    env: env as NodeJS.ProcessEnv,
  })
  const [step, errors] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  if (step === '' && child.exitCode !== 0) throw new Error(`The operation failed by itself:\n${errors}`)
  return step || null
}
