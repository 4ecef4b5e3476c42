import { readFileSync } from 'node:fs'

/** What the production build says of its routes (`app-paths`) or its server actions (`server-reference`). */
export const manifest = (name) => JSON.parse(readFileSync(`.next/server/${name}-manifest.json`, 'utf8'))
