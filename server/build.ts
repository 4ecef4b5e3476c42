import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const SOURCE_FOLDERS = [
  'app',
  'application',
  'consoles',
  'content',
  'modules',
  'platform',
  'prisma',
  'resources',
  'routes',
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
]

/** A digest of all that goes into the build. By content, since copying a checkout changes its dates. */
function sourceDigest(projectDir: string): string {
  const inFolders = SOURCE_FOLDERS.filter((folder) => existsSync(join(projectDir, folder))).flatMap(
    (folder) =>
      readdirSync(join(projectDir, folder), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && !/\.test\.tsx?$/.test(entry.name))
        .map((entry) => join(entry.parentPath, entry.name)),
  )
  const hash = createHash('sha256')
  for (const file of [
    ...inFolders,
    ...SOURCE_FILES.map((name) => join(projectDir, name)).filter(existsSync),
  ].sort()) {
    hash.update(`${file.slice(projectDir.length)}\0`).update(readFileSync(file))
  }
  return hash.digest('hex')
}

/** Makes the production build, unless the one that is there came from these sources. */
export function ensureBuild(projectDir: string): void {
  const stampFile = join(projectDir, '.next', 'sources.stamp')
  const digest = sourceDigest(projectDir)
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return

  console.error('Building…')
  const next = createRequire(join(projectDir, 'package.json')).resolve('next/dist/bin/next')
  const { status } = spawnSync(process.execPath, [next, 'build'], {
    cwd: projectDir,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
  })
  if (status !== 0) throw new Error('The build failed; its output above says why.')
  writeFileSync(stampFile, digest)
}
