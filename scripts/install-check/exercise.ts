import assert from 'node:assert/strict'
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from '@/testing/free-port'
import { HttpClient } from '@/testing/http-client'
import { PASSWORD } from '@/testing/password'

export type CommandLine = [string, ...string[]]

/** In a client component of the demo's package. */
const PACKAGE_TEXT = 'Measure of the monthly chart'

/** Returns the function that stops it. */
async function serve(cwd: string, [command, ...args]: CommandLine): Promise<() => Promise<void>> {
  // In a group of its own, which is signalled as a terminal would: npm does not reach a grandchild.
  const child = spawn(command, args, { cwd, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const closed = once(child, 'close')
  const end = (): void => {
    if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid, 'SIGINT')
  }
  process.once('exit', end)
  let output = ''
  await new Promise<void>((resolve, reject) => {
    const collect = (chunk: Buffer): void => {
      output += chunk.toString()
      if (output.includes('Freehold is running')) resolve()
    }
    child.stdout.on('data', collect)
    child.stderr.on('data', collect)
    closed.then(() => reject(new Error(`The server stopped before it was ready:\n${output}`)), reject)
  })
  const said = output.split('\n').filter((line) => line.trim() && !line.startsWith('npm '))
  assert(said.length <= 20 && !output.includes('build has warnings'), `Starting is noisy:\n${output}`)
  return async () => {
    process.off('exit', end)
    end()
    await closed
  }
}

async function fetched(client: HttpClient, path: string): Promise<string> {
  const { status, text } = await client.send(path)
  assert.equal(status, 200, `${client.host}${path} answered ${status}.`)
  return text
}

async function assets(client: HttpClient, html: string, kind: 'css' | 'js'): Promise<string> {
  const paths = new Set(html.match(new RegExp(`/_next/static/[^"\\\\]+\\.${kind}`, 'g')))
  return (await Promise.all([...paths].map((path) => fetched(client, path)))).join('\n')
}

async function browse(port: number): Promise<void> {
  const signIn = (slug: string): Promise<HttpClient> =>
    new HttpClient(port, `${slug}.localhost`).signIn(`admin@${slug}.example`, PASSWORD)
  const acme = await signIn('acme')
  const [job] = (await acme.send('/api/v1/jobs?sort=-id')).json<{ data: { id: number }[] }>().data
  assert(job, 'The demo has no jobs.')
  const page = await fetched(acme, '/jobs')
  assert.match(page, /href="\/jobs\/\d+"/, 'The page lists no jobs.')
  assert((await assets(acme, page, 'css')).includes('.items-center'), 'Tailwind did not read the sources.')
  await fetched(acme, '/api/docs/swagger-ui-bundle.js')

  const globex = await signIn('globex')
  await fetched(globex, '/content/styles.css')
  const reports = await fetched(globex, '/reports')
  assert((await assets(globex, reports, 'js')).includes(PACKAGE_TEXT), "The package's script is missing.")
  assert(
    !(await assets(acme, page, 'js')).includes(PACKAGE_TEXT),
    "A package's script reaches another tenant.",
  )
}

/** Starts Freehold in a folder, signs in, lists jobs, and makes a tenant with the CLI while it serves. */
export async function exercise(cwd: string, start: CommandLine, cli: CommandLine): Promise<void> {
  const port = await freePort()
  writeFileSync(
    join(cwd, '.env'),
    `PORT=${port}\nFREEHOLD_BIND=127.0.0.1\nFREEHOLD_DEMO_PASSWORD="${PASSWORD}"\n`,
  )
  async function freehold<T>(...args: string[]): Promise<T> {
    const { stdout } = await promisify(execFile)(cli[0], [...cli.slice(1), ...args, '--json'], { cwd })
    return JSON.parse(stdout) as T
  }
  const stop = await serve(cwd, start)
  try {
    assert(existsSync(join(cwd, 'data/catalog.db')), 'The data is not in the current folder.')
    await browse(port)
    const slug = `check-${port}`
    await freehold('tenant', 'create', slug)
    const { key } = await freehold<{ key: string }>('key', 'create', slug, '--role', 'member')
    const api = new HttpClient(port, `${slug}.localhost`, { authorization: `Bearer ${key}` })
    assert.equal((await api.send('/api/v1/jobs', { json: { name: 'Installed' } })).status, 201)
    await freehold('backup', slug, '--out', 'check.backup')
    assert(existsSync(join(cwd, 'check.backup')), 'The backup is not in the current folder.')
  } finally {
    await stop()
  }
}
