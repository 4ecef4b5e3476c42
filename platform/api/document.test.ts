import { Validator } from '@seriousme/openapi-schema-validator'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { setFeature } from '@/platform/features/set-feature'
import { apiTenant } from '@/testing/api'
import { createInstallation } from '@/testing/installation'
import { listOperations } from './operations'

let installation, tenant, document

const operationsIn = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method, path })),
  )

beforeAll(async () => {
  installation = await createInstallation()
  tenant = await apiTenant(installation)
  document = await (await tenant.send('/openapi.json', { headers: { authorization: '' } })).json()
})
afterAll(() => installation.close())

it('is valid OpenAPI 3.1, and needs no credential', async () => {
  const validator = new Validator()
  expect(await validator.validate(document)).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')
})

it("has each of the modules' operations, with its own id, its path's parameters and tenantid", async () => {
  const described = operationsIn(document)
  const listed = (await listOperations(installation.platform.application)).filter((each) => !each.package)
  const addresses = (all) => all.map(({ method, path }) => `${method.toUpperCase()} ${path}`).sort()
  expect(addresses(described)).toEqual(addresses(listed))
  expect(new Set(described.map(({ operationId }) => operationId)).size).toBe(described.length)
  for (const { path, parameters } of described) {
    expect(parameters).toContainEqual(expect.objectContaining({ name: 'tenantid', in: 'header' }))
    const inPath = parameters.filter((each) => each.in === 'path').map(({ name }) => `{${name}}`)
    expect(inPath).toEqual(path.match(/{\w+}/g) ?? [])
  }
})

it('states the rules that validation applies', () => {
  const { JobInput, Job, OrderInput } = document.components.schemas
  expect(JobInput).toMatchObject({
    required: ['name'],
    additionalProperties: false,
    properties: {
      name: { type: 'string', maxLength: 200 },
      priority: { type: 'integer', minimum: 1, maximum: 5, default: 3 },
      amount: { type: ['string', 'number', 'null'] },
      id: { readOnly: true },
    },
  })
  expect(Job.required).toEqual(Object.keys(Job.properties))
  expect(OrderInput.required).toContain('lines')
  expect(OrderInput.properties.lines.items.required).toEqual(['item', 'quantity', 'unitPrice'])
})

it('leaves out features that are off, and is gone with the API', async () => {
  const other = await apiTenant(installation)
  await other.send('/openapi.json')
  await setFeature(installation, other.tenant, 'devices', false)
  await setFeature(installation, other.tenant, 'jobs.export', false)
  const text = await (await other.send('/openapi.json')).text()
  expect(text).toContain('/jobs/import')
  expect(text).not.toMatch(/device|jobs\/export/i)
  await setFeature(installation, other.tenant, 'api', false)
  expect((await other.send('/openapi.json')).status).toBe(404)
})
