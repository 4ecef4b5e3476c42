import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { generatedDir, projectDir, replaceFile } from './project.js'

/** A package's folder name. It starts with a letter, so that the generated list keeps its order as an object. */
export const PACKAGE_NAME = /^(?=.{1,63}$)[a-z][a-z0-9]*(-[a-z0-9]+)*$/

function packageNames() {
  const folder = join(projectDir, 'tenants')
  const isPackage = (/** @type {string} */ name) =>
    ['index.ts', 'index.tsx'].some((file) => existsSync(join(folder, name, file)))
  return (existsSync(folder) ? readdirSync(folder).filter(isPackage).sort() : []).filter((name) => {
    if (PACKAGE_NAME.test(name)) return true
    console.error(
      `tenants/${name} is passed over. Name a package in small letters, digits and hyphens, a letter first.`,
    )
    return false
  })
}

/**
 * The shared stylesheet holds no Tailwind class that only a package uses. Each package gets the whole sheet again
 * with its own classes added, since utilities must stand in one order, in a chunk that only its tenants load.
 * @param {string[]} names
 */
function generateUtilities(names) {
  for (const name of names) {
    const file = join(generatedDir, 'utilities', name)
    replaceFile(
      `${file}.css`,
      `@import '../../ui/styles.css';\n@source '../../tenants/${name}/**/*.{ts,tsx}';\n`,
    )
    replaceFile(
      `${file}.ts`,
      `import './${name}.css'\n\nexport default function Sheet() {\n  return null\n}\n`,
    )
  }
  const sheets = names.map((name) => `  dynamic(() => import('./utilities/${name}')),\n`)
  replaceFile(
    join(generatedDir, 'package-utilities.tsx'),
    `'use client'

import dynamic from 'next/dynamic'
import type { ComponentType } from 'react'

const sheets: ComponentType[] = [\n${sheets.join('')}]

export function PackageUtilities({ index }: { index: number }) {
  const Sheet = sheets[index]
  return Sheet ? <Sheet /> : null
}
`,
  )
}

/** Lists the folders under tenants/. Each loads when first needed, so one that throws spares the others. */
export function generatePackages() {
  const names = packageNames()
  const lines = names.map((name) => `  '${name}': () => import('@/tenants/${name}'),\n`)
  replaceFile(join(generatedDir, 'packages.ts'), `export const packages = {\n${lines.join('')}}\n`)
  generateUtilities(names)
}
