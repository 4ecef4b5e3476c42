import type { z } from 'zod'
import { invalidInput, parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { fingerprintOf, idempotencyKey, once, REPLAYED } from './idempotency'
import { isIdempotent, statusOf, type Call, type Operation } from './operation'
import { readJson } from './read-body'
import { jsonReply, PRIVATE } from './replies'

type Arrival = Pick<Call<Record<string, string>>, 'params' | 'request' | 'path' | 'search'>

export function nothingHere(): Problem {
  return new Problem('not-found', 'There is nothing at this address.')
}

/** Validates an admitted request, has the operation handle it, and makes a reply of the result. */
export async function perform(
  operation: Operation,
  context: TenantContext,
  arrival: Arrival,
): Promise<Response> {
  const call: Call = {
    ...arrival,
    params: operation.params && readParams(operation.params, arrival.params),
    query: operation.query && readQuery(operation.query, arrival.search),
    body: operation.body && parseInput(operation.body, await readJson(arrival.request)),
  }
  const status = statusOf(operation)
  const serialise = (result: unknown): string | null => (status === 204 ? null : JSON.stringify(result))
  const key = isIdempotent(operation) ? idempotencyKey(call.request) : undefined
  if (key === undefined) {
    const result = await operation.handle(context, call)
    return result instanceof Response ? madePrivate(result) : jsonReply(serialise(result), status)
  }
  const fingerprint = fingerprintOf(call.path, call.query, call.body)
  const reply = await once(context.unitOfWork, { key, fingerprint }, async () => {
    const result = await operation.handle(context, call)
    if (result instanceof Response) throw new Error(`${operation.path} must say "idempotent: false".`)
    return { status, body: serialise(result) ?? '' }
  })
  return jsonReply(reply.body || null, reply.status, reply.replayed ? REPLAYED : undefined)
}

/** A copy, since the headers of some responses cannot be changed. */
function madePrivate(response: Response): Response {
  const copy = new Response(response.body, response)
  copy.headers.set('Cache-Control', PRIVATE)
  return copy
}

function readParams(schema: z.ZodObject, params: Record<string, string>): unknown {
  const result = schema.safeParse(params)
  if (!result.success) throw nothingHere()
  return result.data
}

function readQuery(schema: z.ZodObject, search: URLSearchParams): unknown {
  const values = [...new Set(search.keys())].map((name) => {
    const all = search.getAll(name)
    return [name, all.length === 1 ? all[0] : all]
  })
  const result = schema.safeParse(Object.fromEntries(values))
  if (result.success) return result.data
  const { message, details } = invalidInput(result.error)
  throw new Problem('bad-request', message, details)
}
