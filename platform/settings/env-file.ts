import { existsSync, readFileSync } from 'node:fs'
import { parseEnv } from 'node:util'
import type { Environment } from './settings'

/** Adds a `.env` file's values to `env`, which wins where both have one. Reads UTF-8 and UTF-16, as Windows saves them. */
export function loadEnvFile(path: string, env: Environment): void {
  if (!existsSync(path)) return
  const bytes = readFileSync(path)
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]+/gm, '')
  for (const [name, value] of Object.entries(parseEnv(text) as Environment)) env[name] ??= value
}
