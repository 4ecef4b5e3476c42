import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { copyPackage, packageFiles } from '@/bin/package-files.js'
import { projectDir, readManifest, replaceFile } from '@/bin/project.js'
import { run } from './shell'

const DECOYS = [
  '.env',
  '.npmrc',
  '.next/BUILD_ID',
  'data/secret',
  'elsewhere/catalog.db',
  'generated/cli-main.js',
  'jobs.csv',
  'platform/catalog.db',
  'tenants/.env',
]
const SECRETS = [
  /-----BEGIN [A-Z ]*PRIVATE KEY-----\s+[\w+/]{40}/,
  /_authToken\s*=\s*\w/,
  /^SQLite format 3\0/,
]

const lines = (text: string): string[] => text.split('\n').filter(Boolean)

async function pack(project: string, into: string): Promise<{ tarball: string; files: string[] }> {
  mkdirSync(into)
  const name = await run(project, 'npm', 'pack', '--silent', '--pack-destination', into)
  const tarball = join(into, name.trim())
  const files = lines(await run(into, 'tar', 'xvzf', tarball)).map((line) =>
    line.replace(/^(x )?package\//, ''),
  )
  return { tarball, files: files.sort() }
}

/** Packs the project, and checks that the tarball holds all of its sources and nothing of this machine. */
export async function checkedTarball(scratch: string): Promise<string> {
  const { tarball, files } = await pack(projectDir, join(scratch, 'packed'))
  assert.deepEqual(files, packageFiles(), 'npm and `freehold init` read "files" differently.')
  if (existsSync(join(projectDir, '.git'))) {
    const known = lines(
      await run(projectDir, 'git', 'ls-files', '--cached', '--others', '--exclude-standard'),
    )
    const missing = known.filter((file) => !files.includes(file) && existsSync(join(projectDir, file)))
    assert.deepEqual(missing, [], `Add to "files" in package.json, or to .gitignore: ${missing.join(', ')}`)
    const ignored = files.filter((file) => !known.includes(file))
    assert.deepEqual(ignored, [], `Packed, though git ignores them: ${ignored.join(', ')}`)
  }

  const registry = new URL((await run(scratch, 'npm', 'config', 'get', 'registry', '--silent')).trim()).host
  const traces = [projectDir, homedir()].map((path) => `${path}/`)
  if (registry !== 'registry.npmjs.org') traces.push(registry)
  for (const file of files) {
    const text = readFileSync(join(scratch, 'packed/package', file), 'latin1')
    for (const trace of traces) assert(!text.includes(trace), `${file} names ${trace}`)
    for (const secret of SECRETS) assert(!secret.test(text), `${file} matches ${secret}`)
    assert(
      !/"resolved":\s*"(?!https:\/\/registry\.npmjs\.org\/)/.test(text),
      `${file} names a private registry.`,
    )
  }

  const used = join(scratch, 'used')
  copyPackage(used)
  for (const decoy of DECOYS) replaceFile(join(used, decoy), '# private\n')
  assert.deepEqual(
    (await pack(used, join(scratch, 'packed-used'))).files,
    files,
    'A used project packs more.',
  )
  return tarball
}

/** A repository of the working tree, so that changes are checked before they are committed. */
export async function repository(scratch: string): Promise<string> {
  const folder = join(scratch, 'repository')
  copyPackage(folder)
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  const identity = [
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.com',
    '-c',
    'commit.gpgsign=false',
  ]
  await run(folder, 'git', ...identity, 'commit', '-m', 'Check')
  return folder
}

/** Offers this project's better-sqlite3 binary to that package's install script, which then compiles nothing. */
export async function offerDriver(scratch: string): Promise<void> {
  const driver = dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json'))
  const binary = 'build/Release/better_sqlite3.node'
  const folder = join(scratch, 'prebuilds')
  const target = `node-v${process.versions.modules}-${process.platform}-${process.arch}`
  cpSync(join(driver, binary), join(folder, binary))
  await run(folder, 'tar', 'czf', `better-sqlite3-v${readManifest(driver)?.version}-${target}.tar.gz`, binary)
  process.env.npm_config_better_sqlite3_local_prebuilds = folder
}
