import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { setFeature } from '@/platform/features/set-feature'
import { scratchFiles } from '@/platform/transfer/fixtures/files'
import { createInstallation, ENGINES } from '@/testing/installation'

const { save, directory } = scratchFiles()
let installation

beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

function freehold(...args) {
  const env = { ...process.env, ...installation.env }
  return new Promise((resolve) => {
    execFile(process.execPath, ['bin/freehold.js', ...args], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    )
  })
}

it.each(ENGINES)('imports with the answers given and exports a view, on %s', async (engine) => {
  const { slug } = (await installation.tenant(engine)).tenant
  const file = save('Task,Due date,Status\nRoof,01/02/2024,done\nWall,,open\n')
  const asked = await freehold('import', slug, 'jobs', file, '--map', '1=name')
  expect(asked).toMatchObject({ code: 1, stdout: expect.stringContaining('--date-order "dmy"  2024-02-01') })

  const imported = await freehold(
    'import',
    slug,
    'jobs',
    file,
    '--map',
    '1=name',
    '--date-order',
    'dmy',
    '--json',
  )
  expect(JSON.parse(imported.stdout)).toMatchObject({ imported: 2 })

  const out = join(directory, `${engine}.csv`)
  const exported = await freehold(
    'export',
    slug,
    'jobs',
    '--out',
    out,
    '--query',
    'status-equals-done',
    '--json',
  )
  expect(JSON.parse(exported.stdout)).toEqual({ exported: 1, file: out, format: 'csv' })
  expect(readFileSync(out, 'utf8')).toContain('1,Roof,,,done,3,,false,2024-02-01,')
  expect(readdirSync(directory).filter((name) => name.endsWith('.partial'))).toEqual([])
})

it('gives faults by row as JSON, and names the resources there are', async () => {
  const { slug } = (await installation.tenant()).tenant
  const refused = await freehold('import', slug, 'jobs', save('Name,Priority\nA,9\n'), '--json')
  expect([refused.code, JSON.parse(refused.stdout)]).toMatchObject([
    1,
    { rows: [{ row: 2, field: 'priority' }] },
  ])
  expect((await freehold('export', slug, 'cats', '--out', join(directory, 'cats.csv'))).stderr).toMatch(
    /Choose one of: .*jobs/,
  )
})

it('refuses what the tenant has off, and a resource that has no import', async () => {
  const { tenant } = await installation.tenant()
  await setFeature(installation, tenant, 'jobs.export', false)
  const exported = await freehold('export', tenant.slug, 'jobs', '--out', join(directory, 'off.csv'))
  expect(exported).toMatchObject({ code: 1, stderr: expect.stringContaining('jobs.export is off') })
  const imported = await freehold('import', tenant.slug, 'orders', save('Customer\nAda\n'))
  expect(imported).toMatchObject({ code: 1, stderr: expect.stringContaining('no import of orders') })
})
