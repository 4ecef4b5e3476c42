import { afterAll, beforeAll, expect, test } from 'vitest'
import { createInstallation } from '@/testing/installation'
import { PASSWORD } from '@/testing/password'
import { runCli } from '@/testing/processes'

let installation
beforeAll(async () => void (installation = await createInstallation()))
afterAll(() => installation.close())

async function freehold(line, input?) {
  return JSON.parse((await runCli(installation.env, [...line.split(' '), '--json'], input)).stdout)
}

test('a plan is created, changed one term at a time, and given to a tenant with its first admin', async () => {
  expect(await freehold('plan create team --label Team --max-users 5 --disable devices api')).toMatchObject({
    maxUsers: 5,
    features: { devices: false, api: false },
  })
  expect(await freehold('plan set team --max-users none --rate-limit 60 --enable api')).toEqual({
    name: 'team',
    label: 'Team',
    maxUsers: null,
    rateLimit: 60,
    features: { devices: false },
    tenants: 0,
  })
  expect(
    await freehold('tenant create one --plan team --admin first@one.example --password-stdin', PASSWORD),
  ).toMatchObject({ plan: 'team', users: 1, bytes: expect.any(Number) })
  expect(await freehold('plan delete team --yes')).toEqual({
    error: 'A plan cannot be deleted while tenants are on it.',
  })
})
