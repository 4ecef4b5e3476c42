import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { digest, generatedDir, projectDir, readIfThere, replaceFile } from './project.js'

/** Large libraries of which views use a sliver. Compiled in, they cost a command's start nothing. */
const COMPILED_IN = /^(lucide-react|radix-ui|@radix-ui\/)/

/** @param {string[]} inputs */
function stampOf(inputs) {
  const stats = inputs.map((input) => statSync(join(projectDir, input), { throwIfNoEntry: false }))
  return digest(stats.map((stat) => `${stat?.mtimeMs}:${stat?.size}`).join())
}

/** @type {import('esbuild').Plugin} */
const leavePackages = {
  name: 'leave-packages',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === 'entry-point' || path.startsWith('@/') || COMPILED_IN.test(path)) return undefined
      // Next.js has no export map, so Node wants its files by their full names.
      return { path: /^next\/[\w/]+$/.test(path) ? `${path}.js` : path, external: true, sideEffects: false }
    })
  },
}

/**
 * This folder's files find the project from where they lie, so they stay there.
 * @type {import('esbuild').Plugin}
 */
const leaveBin = {
  name: 'leave-bin',
  setup(build) {
    build.onResolve({ filter: /^@\/bin\// }, ({ path }) => ({ path: `../${path.slice(2)}`, external: true }))
  },
}

/**
 * Compiles a TypeScript entry point to one file under generated/, unless none of its sources has changed.
 * @param {string} entry
 * @param {string} name
 */
export async function bundle(entry, name) {
  const output = join(generatedDir, `${name}.js`)
  const stampFile = join(generatedDir, `${name}.stamp`)
  const [stamp, ...known] = readIfThere(stampFile)?.split('\n') ?? []
  if (existsSync(output) && stamp === stampOf(known)) return output

  const { build } = await import('esbuild')
  const { outputFiles, metafile } = await build({
    absWorkingDir: projectDir,
    entryPoints: [`./${entry}`],
    alias: { '@': '.' },
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    jsx: 'automatic',
    plugins: [leaveBin, leavePackages],
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  const inputs = ['package.json', ...Object.keys(metafile.inputs).filter((input) => !input.includes('node_modules/'))]
  replaceFile(output, outputFiles[0]?.text ?? '')
  replaceFile(stampFile, [stampOf(inputs), ...inputs].join('\n'))
  return output
}
