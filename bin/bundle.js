import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { digestFiles, generatedDir, projectDir, readIfThere, replaceFile } from './project.js'

/** A large library of which views use a sliver. Compiled in, it costs a command's start nothing. */
const COMPILED_IN = /^lucide-react/

/** Modules bring their views along, but only Next.js renders them, and its parts must not load before it has. */
const RENDERING_ONLY = /^next\//

/** @type {import('esbuild').Plugin} */
const leavePackages = {
  name: 'leave-packages',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === 'entry-point' || path.startsWith('@/') || COMPILED_IN.test(path)) return undefined
      if (RENDERING_ONLY.test(path)) return { path, namespace: 'stand-in' }
      return { path, external: true, sideEffects: false }
    })
    build.onLoad({ filter: /./, namespace: 'stand-in' }, () => ({
      contents: 'module.exports = () => undefined',
    }))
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
  if (existsSync(output) && stamp === digestFiles(known)) return output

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
  const inputs = [
    'package.json',
    'bin/bundle.js',
    ...Object.keys(metafile.inputs).filter((input) => !/node_modules\/|:/.test(input)),
  ]
  replaceFile(output, outputFiles[0]?.text ?? '')
  replaceFile(stampFile, [digestFiles(inputs), ...inputs].join('\n'))
  return output
}
