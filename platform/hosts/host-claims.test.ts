import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readSettings } from '@/platform/settings/settings'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { startDnsServer } from '@/testing/dns-server'
import { createInstallation, ENGINES } from '@/testing/installation'
import { addHost, removeHost, setPrimaryHost } from './custom-hosts'
import { findSite } from './find-site'
import { claimHost, DNS_CHECKS, listClaims, MAX_HOSTS, proveHost } from './host-claims'
import { primaryHost } from './public-url'

test.each(['dns.example', '127.0.0.1:0', '127.0.0.1:70000', '999.0.0.1', '127.0.0.1,'])(
  'the resolver cannot be %s',
  (value) => {
    expect(() => readSettings({ FREEHOLD_DNS_RESOLVER: value })).toThrow('FREEHOLD_DNS_RESOLVER must be')
  },
)

describe.each(ENGINES)('host claims in a %s catalog', (catalog) => {
  let dns, acting, first, second
  const served = async (host) => (await findSite(acting.platform, host)).tenant?.id
  const publish = ({ record }) => dns.records.set(record.name, [record.value])
  const newTenant = async () => (await acting.tenant()).tenant

  beforeAll(async () => {
    dns = await startDnsServer()
    acting = await createInstallation({ catalog, env: { FREEHOLD_DNS_RESOLVER: dns.address } })
    first = await newTenant()
    second = await newTenant()
  })
  afterAll(() => Promise.all([acting.close(), dns.close()]))

  test('a claim serves nothing and blocks no one, and only its own record proves it', async () => {
    await claimHost(acting, first, 'shared.example')
    const claim = await claimHost(acting, second, 'SHARED.example.')
    expect(await served('shared.example')).toBeUndefined()
    await expect(setPrimaryHost(acting, first, 'shared.example')).rejects.toThrow('is not a host')
    await expect(proveHost(acting, second, 'shared.example')).rejects.toThrow('There is no TXT record')
    publish(claim)
    await expect(proveHost(acting, first, 'shared.example')).rejects.toThrow("this claim's value")
    await proveHost(acting, second, 'shared.example')
    expect(await served('shared.example')).toBe(second.id)
    expect(await listClaims(acting.platform, second)).toEqual([])
  })

  test('of two tenants that prove one host at once, one gets it', async () => {
    const claims = [
      await claimHost(acting, first, 'race.example'),
      await claimHost(acting, second, 'race.example'),
    ]
    dns.records.set(
      '_freehold.race.example',
      claims.map(({ record }) => record.value),
    )
    const outcomes = await Promise.allSettled(
      [first, second].map((tenant) => proveHost(acting, tenant, 'race.example')),
    )
    expect(outcomes.flatMap(({ reason }) => reason?.kind ?? [])).toEqual(['conflict'])
  })

  test('a record is found among others, in parts, and under an international name', async () => {
    const { record } = await claimHost(acting, first, 'bücher.example')
    expect(await claimHost(acting, first, 'xn--bcher-kva.example')).toMatchObject({ record })
    dns.records.set('_freehold.xn--bcher-kva.example', [
      'v=spf1 -all',
      [record.value.slice(0, 9), record.value.slice(9)],
    ])
    expect(await proveHost(acting, first, 'bücher.example')).toBe('xn--bcher-kva.example')
  })

  test('a failing name server is told from a missing record', async () => {
    dns.records.set((await claimHost(acting, first, 'down.example')).record.name, 'failure')
    await expect(proveHost(acting, first, 'down.example')).rejects.toThrow('DNS gave no answer')
  })

  test("a withdrawn claim's record proves no later one", async () => {
    publish(await claimHost(acting, first, 'again.example'))
    await expect(removeHost(acting, second, 'again.example')).rejects.toThrow('is not a host')
    await removeHost(acting, first, 'again.example')
    await expect(proveHost(acting, first, 'again.example')).rejects.toThrow('no open claim')
    await claimHost(acting, first, 'again.example')
    await expect(proveHost(acting, first, 'again.example')).rejects.toThrow("this claim's value")
  })

  test.each([
    ...['localhost', 'other.localhost', 'a.b.localhost', 'API.localhost.'].map((host) => [
      host,
      'installation',
    ]),
    ...['', 'word', '192.0.2.1', '*.a.example', 'https://a.example', 'a.example?b', 'a b.example'].map(
      (host) => [host, 'host name alone'],
    ),
    [`${'a'.repeat(60)}.`.repeat(4) + 'example', 'too long'],
  ])('%s cannot be claimed', async (host, cause) => {
    await expect(claimHost(acting, first, host)).rejects.toThrow(cause)
  })

  test('links go back to the subdomain when it is chosen or the primary host is removed', async () => {
    const { platform } = acting
    const primary = async () => primaryHost(platform.settings, await requireTenant(platform, first.id))
    await setPrimaryHost(acting, first, await addHost(acting, first, 'main.example'))
    expect(await primary()).toBe('main.example')
    await setPrimaryHost(acting, first, `${first.slug}.localhost`)
    expect(await primary()).toBe(`${first.slug}.localhost`)
    await setPrimaryHost(acting, first, 'main.example')
    await removeHost(acting, first, 'main.example')
    expect(await primary()).toBe(`${first.slug}.localhost`)
  })

  test('claims and checks are limited, and claims go with their tenant', async () => {
    const tenant = await newTenant()
    for (let n = 0; n < MAX_HOSTS; n++) await claimHost(acting, tenant, `h${n}.example`)
    await expect(claimHost(acting, tenant, 'more.example')).rejects.toThrow('Remove one first')
    for (let n = 0; n < DNS_CHECKS.attempts; n++)
      await expect(proveHost(acting, tenant, 'h0.example')).rejects.toThrow('no TXT record')
    await expect(proveHost(acting, tenant, 'h0.example')).rejects.toThrow('Too many attempts')
    await deleteTenant(acting, tenant)
    expect(await listClaims(acting.platform, tenant)).toEqual([])
  })
})
