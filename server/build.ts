import { existsSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { unlessDone } from '@/bin/lock.js'
import { digestFiles, generatedDir, projectDir, readIfThere, replaceFile } from '@/bin/project.js'
import { quietly } from '@/bin/quietly.js'

const SOURCE_FOLDERS = [
  'app',
  'application',
  'consoles',
  'content',
  'demo',
  'modules',
  'platform',
  'prisma',
  'resources',
  'routes',
  'server',
  'tenants',
  'ui',
]
const SOURCE_FILES = [
  'bin/generate-packages.js',
  'bin/package-loader.cjs',
  'middleware.ts',
  'next.config.js',
  'package.json',
  'package-lock.json',
  'postcss.config.js',
  'tsconfig.json',
]

function sourceDigest(): string {
  const inFolders = SOURCE_FOLDERS.map((folder) => join(projectDir, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !/\.test\.tsx?$/.test(entry.name))
    .map((entry) => relative(projectDir, join(entry.parentPath, entry.name)))
  return digestFiles([...inFolders, ...SOURCE_FILES].sort())
}

async function build(): Promise<void> {
  console.error('Building…')
  const next = createRequire(join(projectDir, 'package.json')).resolve('next/dist/bin/next')
  const output = await quietly([process.execPath, next, 'build'], {
    cwd: projectDir,
    env: { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
    failure: 'The build failed; its output above says why.',
  })
  const logFile = join(projectDir, '.next', 'build.log')
  replaceFile(logFile, output)
  if (/encountered \d+ warning/.test(output)) console.error(`The build has warnings: see ${logFile}`)
}

/** Makes the production build, unless the one that is there came from these sources. */
export async function ensureBuild(): Promise<void> {
  const stampFile = join(projectDir, '.next', 'sources.stamp')
  await unlessDone(
    join(generatedDir, 'build.lock'),
    () => readIfThere(stampFile) === sourceDigest(),
    async () => {
      const digest = sourceDigest()
      rmSync(stampFile, { force: true })
      await build()
      replaceFile(stampFile, digest)
    },
  )
}
