import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { taxRates } from '@/modules/orders'
import { changeTenant } from '@/platform/tenants/change-tenant'
import { createInstallation, ENGINES } from '@/testing/installation'
import { runCli } from '@/testing/processes'
import { readConfig } from './config-value'
import { listConfig, setConfig, unsetConfig } from './tenant-config'

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation
  beforeAll(async () => void (installation = await createInstallation({ catalog })))
  afterAll(() => installation.close())

  test("a value is one tenant's, is audited, and goes back to its default", async () => {
    const [{ tenant }, other] = [await installation.tenant(), await installation.tenant()]
    await setConfig(installation, tenant, 'orders.creditLimit', 5)
    const changed = await setConfig(installation, tenant, taxRates.key, { FL: 6, NY: '8.8750' })
    expect(readConfig(changed, taxRates)).toEqual({ FL: '6', NY: '8.875' })
    expect(readConfig(await unsetConfig(installation, other.tenant, 'orders.creditLimit'), taxRates)).toEqual(
      {},
    )
    expect((await unsetConfig(installation, tenant, taxRates.key)).config).toEqual({
      'orders.creditLimit': '5.00',
    })
    const logged = await installation.platform.catalog.db.auditEntry.findMany({
      where: { action: 'tenant.config' },
    })
    expect(logged.map(({ summary }) => summary)).toContain(
      `${tenant.slug}: Set orders.taxRates to {"FL":"6","NY":"8.875"}`,
    )
  })

  test('an unknown key or a bad value is refused with its cause', async () => {
    const { tenant } = await installation.tenant()
    const set = (key, value) => setConfig(installation, tenant, key, value)
    await expect(set('orders.tax', 6)).rejects.toThrow('The settings are: orders.taxRates')
    await expect(unsetConfig(installation, tenant, 'constructor')).rejects.toThrow('no setting constructor')
    await expect(set(taxRates.key, 6)).rejects.toThrow('Give rates by state')
    await expect(set(taxRates.key, { fl: 6 })).rejects.toThrow('Use capitals')
    for (const rate of [-1, 100.5, '6%', 0.00001, '', null])
      await expect(set(taxRates.key, { FL: rate })).rejects.toThrow('FL: A rate must be a percentage')
  })

  test('a stored value that this release cannot use is reported, never replaced by the default', async () => {
    const change = { action: 'test', summary: 'An older release', log: 'operator' }
    const config = { [taxRates.key]: 0.06, 'gone.value': 1 }
    const tenant = await changeTenant(installation, (await installation.tenant()).tenant, change, () => ({
      config,
    }))
    expect(() => readConfig(tenant, taxRates)).toThrow('orders.taxRates is not valid')
    const entries = await listConfig(installation.platform.application, tenant)
    expect(entries.filter(({ fault }) => fault).map(({ key }) => key)).toEqual(Object.keys(config))
    expect((await unsetConfig(installation, tenant, 'gone.value')).config).toEqual({ [taxRates.key]: 0.06 })
  })
})

test('the command line sets, shows and unsets a value', async () => {
  const installation = await createInstallation()
  onTestFinished(() => installation.close())
  const { slug } = (await installation.tenant()).tenant
  const config = (verb, ...args) => runCli(installation.env, ['config', verb, slug, ...args])
  expect((await config('set', taxRates.key, '{"FL": 6}')).stdout).toBe(
    `orders.taxRates is {"FL":"6"} for ${slug}.\n`,
  )
  expect((await config('show')).stdout).toMatch(/orders.taxRates +{"FL":"6"} +tenant/)
  expect(await config('set', taxRates.key, 'FL=6')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('such as {"FL": 6}'),
  })
  expect(JSON.parse((await config('unset', taxRates.key, '--json')).stdout)).toMatchObject({
    value: {},
    source: 'default',
  })
})
