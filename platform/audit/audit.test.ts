import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { switchFeature } from '@/platform/features/switch-feature'
import { systemContext } from '@/platform/guard/acting-context'
import { EMPTY_QUERY } from '@/platform/query/query'
import { createInstallation, ENGINES } from '@/testing/installation'
import { audit } from './audit'
import { listAudit } from './list-audit'
import { listRecordChanges } from './list-record-changes'

describe.each(ENGINES)('the audit log on %s', (engine) => {
  let acting
  beforeAll(async () => void (acting = await createInstallation({ catalog: engine })))
  afterAll(() => acting.close())

  test("lists one realm's entries, newest first, and searches who and what", async () => {
    await audit({ ...acting, actor: 'Zoë' }, 'one', 'a.b', 'Opened the École')
    await audit(acting, 'one', 'c.d', 'Closed it')
    await audit({ ...acting, actor: 'Zoë' }, 'two', 'a.b', 'Opened another École')
    const found = async (search) =>
      (await listAudit(acting.platform, 'one', { ...EMPTY_QUERY, search })).rows.map(({ summary }) => summary)
    expect(await found('')).toEqual(['Closed it', 'Opened the École'])
    expect(await found('zoe ECOLE')).toEqual(['Opened the École'])
  })

  test('describes record changes, and leads only to records that have a page', async () => {
    const context = await acting.tenant(engine)
    const { jobs } = context.controllers
    await jobs.edit((await jobs.create({ name: 'Kept' })).id, {
      status: 'done',
      notes: 'n'.repeat(500),
      urgent: true,
    })
    await jobs.delete((await jobs.create({ name: 'Gone' })).id)
    const { rows } = await listRecordChanges(context, EMPTY_QUERY)
    expect(rows.map(({ record, action, reachable }) => [record, action, reachable])).toEqual([
      ['Job 2', 'delete', false],
      ['Job 2', 'create', false],
      ['Job 1', 'update', true],
      ['Job 1', 'create', true],
    ])
    expect(rows[2].changes).toEqual(
      expect.arrayContaining([
        { label: 'Notes', from: null, to: `${'n'.repeat(80)}…` },
        { label: 'Status', from: 'Open', to: 'Done' },
        { label: 'Urgent', from: 'No', to: 'Yes' },
      ]),
    )

    const without = await systemContext(acting, await switchFeature(acting, context.tenant, 'jobs', false))
    expect((await listRecordChanges(without, EMPTY_QUERY)).rows[2]).toMatchObject({
      reachable: false,
      changes: [],
    })
  })
})
