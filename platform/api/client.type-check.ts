import { z } from 'zod'
import { api } from './client'
import { defineOperation, idParameter } from './operation'

/** Never run. Each `@ts-expect-error` fails the type check if its mistake stops being one. */
export async function typedCalls(): Promise<unknown[]> {
  const page = await api.get('/jobs', { query: { status: 'open', 'priority[greaterthan]': 3, page: 2 } })
  const job = await api.post('/jobs', { body: { name: 'Roof', amount: 12.5 }, idempotencyKey: 'a' })
  const order = await api.post('/orders', {
    body: { lines: [{ item: 'Tile', quantity: 2, unitPrice: '3.00' }] },
  })
  const amount: string | null = job.amount
  await api.get('/devices')
  await api.get('/jobs/q/{expression*}', { params: { expression: 'take-5' } })
  await api.patch('/jobs/{id}', { params: { id: job.id }, body: { urgent: true, version: job.version } })

  // @ts-expect-error There is no such path.
  await api.get('/job')
  // @ts-expect-error The path takes no POST.
  await api.post('/jobs/{id}', { params: { id: 1 } })
  // @ts-expect-error The parameter is missing.
  await api.get('/jobs/{id}')
  // @ts-expect-error The parameter has another name.
  await api.get('/jobs/{id}', { params: { jobId: 1 } })
  // @ts-expect-error An id is a number.
  await api.get('/jobs/{id}', { params: { id: 'one' } })
  // @ts-expect-error There is no such field.
  await api.get('/jobs', { query: { colour: 'red' } })
  // @ts-expect-error There is no such status.
  await api.get('/jobs', { query: { status: 'maybe' } })
  // @ts-expect-error Only text has `like`.
  await api.get('/jobs', { query: { 'priority[like]': 1 } })
  // @ts-expect-error A job needs a name.
  await api.post('/jobs', { body: { priority: 1 } })
  // @ts-expect-error A line needs a quantity and a price.
  await api.post('/orders', { body: { lines: [{ item: 'Tile' }] } })
  // @ts-expect-error An order has no status.
  void order.status
  // @ts-expect-error A job has no serial number.
  return [page.data[0]?.name, amount, order.lines[0]?.item, job.serialNumber]
}

const get = { method: 'get', summary: 'Get' } as const
const rule = { controller: 'jobs', action: 'show' } as const
const params = z.object({ id: idParameter })
const reply = z.object({ name: z.string() })

export const typedOperations = [
  defineOperation({
    ...get,
    path: '/jobs/{id}/name',
    rule,
    params,
    reply,
    handle: ({ controllers }, call) => controllers.jobs.show(call.params.id),
  }),
  // @ts-expect-error Every operation needs a rule.
  defineOperation({ ...get, path: '/open', handle: () => undefined }),
  // @ts-expect-error The path's parameter has no schema.
  defineOperation({ ...get, path: '/jobs/{id}/x', rule, handle: () => undefined }),
  // @ts-expect-error The handler does not give the reply.
  defineOperation({ ...get, path: '/name', rule, reply, handle: () => ({ name: 1 }) }),
]
