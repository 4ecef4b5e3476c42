import { OpenAPIHono } from '@hono/zod-openapi'
import { expect, test } from 'vitest'
import { parseInput } from '@/platform/errors/parse-input'
import { sampleJobs } from '@/platform/query/fixtures/sample-jobs'
import { formInput } from './form-input'
import { schemasOf } from './schemas'

const { create, patch, record } = schemasOf(sampleJobs)

function documented(schema) {
  const app = new OpenAPIHono()
  const responses = { 200: { description: '', content: { 'application/json': { schema } } } }
  app.openAPIRegistry.registerPath({ method: 'get', path: '/', responses })
  const document = app.getOpenAPI31Document({ openapi: '3.1.0', info: { title: '', version: '' } })
  return document.paths['/'].get.responses[200].content['application/json'].schema
}

test('every field at fault is named, unknown ones too', () => {
  const fields = {
    name: 'Name is required.',
    priority: expect.stringContaining('1 to 5'),
    colour: 'There is no such field.',
  }
  expect(() => parseInput(create, { priority: 9, colour: 'red' })).toThrow(
    expect.objectContaining({ details: { fields } }),
  )
})

test('read-only fields sent back are ignored, but a patch keeps its version', () => {
  const sent = { id: 4, version: 2, createdAt: 'whenever', name: 'Roof', amount: 5 }
  expect(create.parse(sent)).toEqual({ name: 'Roof', amount: '5.00' })
  expect(patch.parse(sent)).toEqual({ name: 'Roof', amount: '5.00', version: 2 })
})

test('a patch leaves out what it does not name and cannot blank what is required', () => {
  expect(patch.parse({ customer: '' })).toStrictEqual({ customer: null })
  expect(patch.safeParse({ name: null }).success).toBe(false)
})

test('the schemas document themselves in OpenAPI', () => {
  expect(documented(create)).toMatchObject({
    required: ['name'],
    additionalProperties: false,
    properties: {
      id: { type: 'integer', readOnly: true },
      name: { type: 'string', maxLength: 200 },
      status: { type: 'string', enum: ['open', 'in_progress', 'done', 'cancelled'], default: 'open' },
      amount: { type: ['string', 'number', 'null'] },
      dueDate: { type: ['string', 'null'], format: 'date' },
    },
  })
  expect(documented(patch).required).toBeUndefined()
  expect(documented(patch).properties.status.default).toBeUndefined()
  expect(documented(record).required).toEqual(Object.keys(sampleJobs.fields))
  expect(documented(record).properties.amount.type).toEqual(['string', 'null'])
})

test("a form's strings become input", () => {
  const form = new URLSearchParams({
    name: 'Roof',
    notes: 'a\r\nb',
    priority: ' 2 ',
    amount: '',
    version: '3',
    $ACTION_ID: '',
  })
  expect(patch.parse(formInput(sampleJobs, form))).toEqual({
    name: 'Roof',
    notes: 'a\nb',
    priority: 2,
    amount: null,
    urgent: false,
    version: 3,
  })
  expect(formInput(sampleJobs, { urgent: 'on' })).toEqual({ urgent: true })
})
