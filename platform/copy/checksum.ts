import { hash } from 'node:crypto'
import { Problem } from '@/platform/errors/problem'
import type { Shape } from './table'
import type { Neutral } from './values'

const LANE = 2 ** 48

/** PostgreSQL keeps neither the spacing of JSON nor the order of its keys. */
function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** A count and a 96-bit sum of rows' hashes. The order of the rows does not matter, so no engine has to sort them. */
export class Checksum {
  rows = 0
  #high = 0
  #low = 0
  readonly #json: boolean[] | undefined

  constructor(readonly shape: Shape) {
    const json = shape.columns.map(({ type }) => type === 'json')
    this.#json = json.includes(true) ? json : undefined
  }

  add(rows: readonly Neutral[][]): void {
    const json = this.#json
    for (const row of rows) {
      const text = json
        ? JSON.stringify(
            row.map((value, index) => (json[index] && value !== null ? [JSON.parse(String(value))] : value)),
            sortKeys,
          )
        : JSON.stringify(row)
      const digest = hash('sha256', text)
      this.#high = (this.#high + Number.parseInt(digest.slice(0, 12), 16)) % LANE
      this.#low = (this.#low + Number.parseInt(digest.slice(12, 24), 16)) % LANE
    }
    this.rows += rows.length
  }

  /** Refuses a copy whose rows are not these. */
  verify(copy: Checksum): void {
    if (copy.rows === this.rows && copy.#high === this.#high && copy.#low === this.#low) return
    const how = copy.rows === this.rows ? 'some values differ' : `it has ${copy.rows} rows for ${this.rows}`
    throw new Problem('conflict', `The copy of ${this.shape.name} is not exact: ${how}. Nothing was changed.`)
  }
}
