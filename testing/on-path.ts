import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Every program on PATH that has one of these names, in PATH's order. */
export function onPath(...names: string[]): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .filter(existsSync)
}
