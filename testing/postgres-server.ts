import { execFile } from 'node:child_process'
import { chmodSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from './free-port'
import { findPostgres } from './postgres-programs'

const PASSWORD = 'only-for-tests'
const NOBODY = 65534

export interface PostgresServer {
  /** As the superuser. */
  url: string
  /** `immediate` is a crash: no checkpoint, and recovery at the next start. */
  stop(mode?: 'fast' | 'immediate'): Promise<void>
  start(): Promise<void>
  remove(): Promise<void>
}

/** Starts a throwaway PostgreSQL on loopback. */
export async function startPostgres(settings: Record<string, string | number> = {}): Promise<PostgresServer> {
  const programs = await findPostgres()
  const folder = mkdtempSync(join(tmpdir(), 'freehold-postgres-'))
  let { bin } = programs
  // PostgreSQL refuses to run as root, and another user may not be able to reach the checkout.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined
  if (user) chmodSync(folder, 0o777)
  if (user && programs.packaged) {
    cpSync(dirname(bin), join(folder, 'native'), { recursive: true, verbatimSymlinks: true })
    bin = join(folder, 'native', 'bin')
  }
  const data = join(folder, 'data')
  const run = async (program: string, ...args: string[]): Promise<void> => {
    await promisify(execFile)(join(bin, program), ['-D', data, ...args], { ...user, cwd: folder })
  }

  writeFileSync(join(folder, 'password'), PASSWORD, { mode: 0o644 })
  await run(
    'initdb',
    '-U',
    'postgres',
    '-A',
    'scram-sha-256',
    '--pwfile=password',
    '-E',
    'UTF8',
    '--no-sync',
    '--locale=C',
    '--locale-provider=icu',
    '--icu-locale=en-US',
  )
  const port = await freePort()
  const all = { port, listen_addresses: '127.0.0.1', unix_socket_directories: '', ...settings }
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`)
  writeFileSync(join(data, 'postgresql.conf'), lines.join(''), { flag: 'a' })

  const server: PostgresServer = {
    url: `postgres://postgres:${PASSWORD}@127.0.0.1:${port}/postgres`,
    start: () => run('pg_ctl', 'start', '-w', '-t', '180', '-l', join(folder, 'log')),
    stop: (mode = 'fast') => run('pg_ctl', 'stop', '-w', '-m', mode),
    async remove() {
      await server.stop('immediate').catch(() => undefined)
      rmSync(folder, { recursive: true, force: true })
    },
  }
  await server.start()
  return server
}
