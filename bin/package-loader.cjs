// Next.js puts every client component that a route can reach into that route's scripts, and every route can reach
// every package. So the build gives each 'use client' file under tenants/ to this loader, which leaves only a lazy
// reference to each component in the shared scripts. The file itself becomes a chunk, fetched where it is rendered.
const { basename, extname } = require('node:path')
const { buildSync } = require('esbuild')

const COMPONENT = /^(default|[A-Z](?!.*Context$)[A-Za-z0-9]*)$/

/**
 * @this {{ resourcePath: string }}
 * @param {string} source
 */
module.exports = function packageLoader(source) {
  const file = basename(this.resourcePath)
  const { metafile, outputFiles } = buildSync({
    stdin: { contents: source, sourcefile: file, loader: extname(file) === '.ts' ? 'ts' : 'tsx' },
    format: 'esm',
    jsx: 'preserve',
    legalComments: 'none',
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  const code = outputFiles[0]?.text ?? ''
  if (!/^("use [a-z ]+";\n)*"use client";/.test(code)) return source

  const names = Object.values(metafile.outputs).flatMap((output) => output.exports)
  const other = /^export \* from/m.test(code) ? '*' : names.find((name) => !COMPONENT.test(name))
  if (other) {
    throw new Error(
      `${file} exports ${other}. A package's 'use client' file may export only components, each by name. ` +
        'Put hooks, contexts and constants in a file without the directive.',
    )
  }
  const own = JSON.stringify(`./${file}?own`)
  const references = names.map((name) => {
    const declared = name === 'default' ? 'default' : `const ${name} =`
    return `export ${declared} _dynamic(() => import(${own}).then((file) => ({ default: file.${name} })))\n`
  })
  return `'use client'\nimport _dynamic from 'next/dynamic'\n${references.join('')}`
}
