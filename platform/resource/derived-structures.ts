import type { Derived } from '@/platform/database/derived'
import { quoteName, type Engine } from '@/platform/database/sql-session'
import { mayBeBlank } from './fields'
import type { Listable } from './resource'
import { searchIndex } from './search-index'
import { comparedColumn } from './storage'
import { tally } from './tally'

/** What makes a resource fast to list, worked out from its declaration. All of it can be rebuilt from the rows. */
export function derivedStructures(resource: Listable, engine: Engine): Derived[] {
  return [...sortIndexes(resource, engine), ...searchIndex(resource, engine), tally(resource, engine)]
}

function sortIndexes(resource: Listable, engine: Engine): Derived[] {
  const index = (suffix: string, keys: string): Derived => {
    const name = `_freehold_${resource.model}_${suffix}`
    return {
      name,
      table: resource.model,
      create: `CREATE INDEX ${quoteName(name)} ON ${quoteName(resource.model)} (${keys});`,
      drop: `DROP INDEX IF EXISTS ${quoteName(name)};`,
    }
  }
  return Object.entries(resource.fields).flatMap(([name, field]) => {
    if (name === 'id' || field.list === false || field.query === false) return []
    const column = quoteName(comparedColumn(resource, name))
    // Every SQLite index ends in the row's id, and SQLite can visit an index's blanks last in either direction.
    if (engine === 'sqlite') return [index(`by_${name}`, column)]
    const ascending = index(`by_${name}`, `${column}, "id"`)
    if (!mayBeBlank(field)) return [ascending]
    return [ascending, index(`desc_${name}`, `${column} DESC NULLS LAST, "id" DESC`)]
  })
}
