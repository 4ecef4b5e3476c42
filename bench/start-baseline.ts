import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { projectDir } from '@/bin/project.js'
import { freePort } from '@/testing/free-port'
import { HttpClient } from '@/testing/http-client'

/** Builds bench/baseline and serves it with `next start`, over one SQLite file. */
export async function startBaseline(file: string): Promise<{ client: HttpClient; stop(): Promise<void> }> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next')
  const cwd = join(projectDir, 'bench', 'baseline')
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', DATABASE_FILE: file }
  execFileSync(process.execPath, [next, 'build'], { cwd, env, stdio: 'pipe' })

  const port = await freePort()
  const child = spawn(process.execPath, [next, 'start', '-H', 'localhost', '-p', String(port)], {
    cwd,
    env: { ...env, NODE_OPTIONS: '--dns-result-order=ipv4first' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  await new Promise<void>((resolve, reject) => {
    child.stdout.on('data', (chunk: Buffer) => chunk.includes('Ready') && resolve())
    void closed.then(() => reject(new Error('The baseline stopped before it was ready.')))
  })
  return {
    client: new HttpClient(port, 'localhost'),
    async stop() {
      child.kill('SIGKILL')
      await closed
    },
  }
}
