import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createInstallation, ENGINES } from '@/testing/installation'
import { listRows } from './list-rows'
import { parsePathQuery } from './path-query'

const plans = {
  model: 'Plan',
  fields: {
    name: { kind: 'text', label: 'Name', max: 50, required: true, prefolded: true, search: true },
    seats: { kind: 'integer', label: 'Seats', column: 'maxUsers' },
  },
} as const

// In code point order, which no language's collation shares.
const NAMES = ['a-z', 'a1', 'a_b', 'ab', 'z', 'ø']

describe.each(ENGINES)('a catalog table on %s', (engine) => {
  let installation
  beforeAll(async () => {
    installation = await createInstallation({ catalog: engine })
    const data = NAMES.toReversed().map((name) => ({ name, label: name, features: {}, rateLimit: 77 }))
    await installation.platform.catalog.db.plan.createMany({ data })
  })
  afterAll(() => installation.close())

  async function list(expression) {
    const options = { key: 'name', scope: { rateLimit: 77 } }
    const query = parsePathQuery(plans, expression)
    const { rows, total } = await listRows(installation.platform.catalog.db, engine, plans, query, options)
    return { names: rows.map((row) => row.name), total }
  }

  test('sorts, compares and settles ties in code point order', async () => {
    expect((await list('sort-name')).names).toEqual(NAMES)
    expect((await list('sort-desc-seats')).names).toEqual(NAMES.toReversed())
    expect((await list('name-greaterthan-z')).names).toEqual(['ø'])
  })

  test('is searched without an index, and has a total past its last page', async () => {
    expect(await list('search-A_B')).toEqual({ names: ['a_b'], total: 1 })
    expect(await list('page-9')).toEqual({ names: [], total: 6 })
  })
})
