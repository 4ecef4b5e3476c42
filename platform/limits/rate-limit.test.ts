import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest'
import { savePlan } from '@/platform/plans/plans'
import { apiTenant } from '@/testing/api'
import { createInstallation, ENGINES } from '@/testing/installation'
import { countRequest } from './rate-limit'

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation

  beforeAll(async () => {
    installation = await createInstallation({ catalog })
    await savePlan(installation, { name: 'three', label: 'Three', rateLimit: 3 })
    await savePlan(installation, { name: 'odd', label: 'Odd', rateLimit: 203 })
  })
  afterEach(() => vi.useRealTimers())
  afterAll(() => installation.close())

  const admitted = async (nodes, tenant, each) => {
    const attempts = nodes.flatMap((node) => Array.from({ length: each }, () => countRequest(node, tenant)))
    return (await Promise.allSettled(attempts)).filter(({ status }) => status === 'fulfilled').length
  }

  it('answers 429 until the minute is over, and counts only the callers of that tenant', async () => {
    const limited = await apiTenant(installation, 'sqlite', { plan: 'three' })
    const other = await apiTenant(installation, 'sqlite', { plan: 'three' })
    vi.setSystemTime(Date.now())
    await limited.send('/jobs', { headers: { authorization: `Bearer ${other.key}` } })
    await limited.send('/jobs', { headers: { authorization: '' } })
    for (let count = 0; count < 3; count++) expect((await limited.send('/jobs')).status).toBe(200)
    vi.setSystemTime(Date.now() + 20_000)
    const refused = await limited.send('/jobs')
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '40'])
    expect((await refused.json()).detail).toContain('3 API requests a minute')
    expect((await other.send('/jobs')).status).toBe(200)
    vi.setSystemTime(Date.now() + 40_000)
    expect((await limited.send('/jobs')).status).toBe(200)
  })

  it('shares exactly the limit among busy nodes', async () => {
    const { tenant } = await installation.tenant('sqlite', { plan: 'odd' })
    const nodes = [
      installation.platform,
      await installation.secondProcess(),
      await installation.secondProcess(),
    ]
    vi.setSystemTime(Date.now())
    expect(await admitted(nodes, tenant, 250)).toBe(203)
    vi.setSystemTime(Date.now() + 60_000)
    expect(await admitted(nodes, tenant, 250)).toBe(203)
  })

  it("takes FREEHOLD_RATE_LIMIT over the plan's, and 0 as none", async () => {
    const { tenant } = await installation.tenant('sqlite', { plan: 'three' })
    expect(await admitted([await installation.secondProcess({ FREEHOLD_RATE_LIMIT: '5' })], tenant, 9)).toBe(
      5,
    )
    expect(await admitted([await installation.secondProcess({ FREEHOLD_RATE_LIMIT: '0' })], tenant, 9)).toBe(
      9,
    )
  })
})
