import { expect, onTestFinished, test } from 'vitest'
import { EMPTY_QUERY } from '@/platform/query/query'
import { createInstallation, ENGINES } from '@/testing/installation'
import { createKey, revokeKey } from './api-keys'
import { countActiveKeys, listKeys } from './list-keys'

test.each(ENGINES)("a %s catalog lists a tenant's own keys with their state and no hash", async (catalog) => {
  const acting = await createInstallation({ catalog })
  onTestFinished(() => acting.close())
  const { tenant, platform } = await acting.tenant()
  await createKey(acting, (await acting.tenant()).tenant, { name: 'Foreign' })
  await createKey(acting, tenant, { name: 'A' })
  await revokeKey(acting, tenant, (await createKey(acting, tenant, { name: 'B' })).id)
  const { id } = await createKey(acting, tenant, { name: 'C' })
  await platform.catalog.db.apiKey.update({ where: { id }, data: { expiresAt: new Date(0) } })

  const { rows } = await listKeys(platform, tenant, {
    ...EMPTY_QUERY,
    sort: [{ field: 'name', descending: false }],
  })
  expect(rows.map(({ name, state }) => `${name} ${state}`)).toEqual(['A active', 'B revoked', 'C expired'])
  expect(rows[0]).not.toHaveProperty('hash')
  expect(await countActiveKeys(platform, tenant)).toBe(1)
})
