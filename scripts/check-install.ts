// Installs and uses Freehold in each way that docs/install.md describes, in a temporary folder.
import assert from 'node:assert/strict'
import {
  appendFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Argument, Command } from 'commander'
import { readIfThere, WORK_FOLDER } from '@/bin/project.js'
import { forgetProject, run, step } from './install-check/shell'
import { checkedTarball, offerDriver, repository } from './install-check/sources'
import { exercise, type CommandLine } from './install-check/exercise'

const NPX: CommandLine = ['npx', '--no', '--', 'freehold']

const WAYS: Record<string, () => Promise<void>> = {
  async tarball() {
    const folder = await install('tarball', tarball)
    const builds = await Promise.all([1, 2].map(() => run(folder, ...NPX, 'build')))
    assert.equal(
      builds.filter((output) => output.includes('Building…')).length,
      1,
      'Two at once must build once.',
    )
    const before = datesIn(join(folder, WORK_FOLDER))
    await exercise(folder, [...NPX, 'start'], NPX)
    assert.deepEqual(datesIn(join(folder, WORK_FOLDER)), before, 'A built project was written to.')

    const program = join(folder, 'node_modules/freehold/cli/main.ts')
    appendFileSync(program, "console.log('A later release')\n")
    assert.match(await run(folder, ...NPX, 'tenant', 'list'), /acme[^]*A later release/)
  },
  async git() {
    await exercise(await install('git', gitUrl), [...NPX, 'start'], NPX)
  },
  'npx-tarball': () => throughNpx('npx-tarball', tarball),
  'npx-git': () => throughNpx('npx-git', gitUrl),
  async init() {
    await run(scratch, ...npxPackage(tarball), 'init', 'project')
    const project = join(scratch, 'project')
    for (const file of ['.gitignore', 'package-lock.json'])
      assert(existsSync(join(project, file)), `The project has no ${file}.`)
    await exercise(project, ['npm', 'start'], NPX)
    if (!options.skipTests) await run(project, 'npm', 'test')
  },
  async clone() {
    await run(scratch, 'git', 'clone', source, 'clone')
    const clone = join(scratch, 'clone')
    await exercise(clone, ['npm', 'start'], NPX)
    assert.equal(await run(clone, 'git', 'status', '--porcelain'), '?? check.backup\n')
  },
}

function datesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    return [`${path} ${lstatSync(path).mtimeMs}`, ...(entry.isDirectory() ? datesIn(path) : [])]
  })
}

function emptyFolder(name: string): string {
  mkdirSync(join(scratch, name))
  return join(scratch, name)
}

async function install(name: string, spec: string): Promise<string> {
  const folder = emptyFolder(name)
  writeFileSync(join(folder, 'package.json'), '{}\n')
  await run(folder, 'npm', 'install', spec)
  return folder
}

function npxPackage(spec: string): CommandLine {
  return ['npx', '--yes', '--package', spec, 'freehold']
}

function throughNpx(name: string, spec: string): Promise<void> {
  return exercise(emptyFolder(name), [...npxPackage(spec), 'start'], npxPackage(spec))
}

/** npx keeps what it installed in its cache, about a gigabyte a time. */
async function removeFromNpxCache(): Promise<void> {
  const cache = join((await run(scratch, 'npm', 'config', 'get', 'cache', '--silent')).trim(), '_npx')
  for (const entry of existsSync(cache) ? readdirSync(cache) : []) {
    if (readIfThere(join(cache, entry, 'package.json'))?.includes(basename(scratch)))
      rmSync(join(cache, entry), { recursive: true })
  }
}

const command = new Command('npm run check:install --')
  .addArgument(new Argument('[ways...]', 'all, unless some are named').choices(Object.keys(WAYS)))
  .option('--skip-tests', 'do not run `npm test` in the project that init makes')
  .option('--reuse-driver', "use this project's better-sqlite3 binary instead of fetching or compiling one")
  .parse()
const options = command.opts<{ skipTests?: true; reuseDriver?: true }>()

forgetProject()
process.once('SIGINT', () => process.exit(130))
const scratch = mkdtempSync(join(tmpdir(), 'freehold-install-'))
console.log(`Working in ${scratch}, which stays if a check fails.`)
if (options.reuseDriver) await offerDriver(scratch)
const tarball = await step('the tarball holds the sources and nothing else', () => checkedTarball(scratch))
const source = await repository(scratch)
const gitUrl = `git+${pathToFileURL(source).href}`
for (const [name, check] of Object.entries(WAYS))
  if (command.args.length === 0 || command.args.includes(name)) await step(name, check)
await removeFromNpxCache()
rmSync(scratch, { recursive: true })
