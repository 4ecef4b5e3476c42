import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { generatedDir } from '@/bin/project.js'
import type { Environment } from '@/platform/settings/settings'
import { freePort } from './free-port'

export interface CliResult {
  status: number | null
  stdout: string
  stderr: string
}

/** Starts the compiled CLI with these settings and no others: not the developer's, nor their `.env`. */
function spawnCli(env: Environment, args: string[]): ChildProcessWithoutNullStreams {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(FREEHOLD_|PORT$|NODE_ENV$|NODE_OPTIONS$|FORCE_COLOR$)/.test(name),
  )
  return spawn(process.execPath, [join(generatedDir, 'cli-main.js'), ...args], {
    cwd: generatedDir,
    env: { ...Object.fromEntries(inherited), ...env } as NodeJS.ProcessEnv,
  })
}

export async function runCli(env: Environment, args: string[], input = ''): Promise<CliResult> {
  const child = spawnCli(env, args)
  child.stdin.on('error', () => undefined).end(input)
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status: child.exitCode, stdout, stderr }
}

export interface ServerProcess {
  port: number
  pid: number
  /** All that it has printed and logged so far. */
  output(): string
  /** Resolves to the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

/** Runs `freehold start` on loopback and waits until it serves. */
export async function startServer(env: Environment, args: string[] = []): Promise<ServerProcess> {
  const port = Number(env.PORT ?? (await freePort()))
  const child = spawnCli({ FREEHOLD_BIND: '127.0.0.1', ...env, PORT: String(port) }, ['start', ...args])
  const closed = once(child, 'close')
  const kill = (): boolean => child.kill('SIGKILL')
  process.once('exit', kill)
  void closed.then(() => process.off('exit', kill))

  let output = ''
  await new Promise<void>((resolve, reject) => {
    let ready = false
    const collect = (chunk: Buffer): void => {
      output += chunk.toString()
      if ((ready ||= output.includes('Freehold is running'))) resolve()
    }
    child.stdout.on('data', collect)
    child.stderr.on('data', collect)
    void closed.then(() => reject(new Error(`The server stopped before it was ready:\n${output}`)))
  })
  return {
    port,
    pid: child.pid ?? 0,
    output: () => output,
    async stop(signal = 'SIGTERM') {
      child.kill(signal)
      await closed
      return child.exitCode
    },
  }
}
