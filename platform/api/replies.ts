import { STATUS_CODES } from 'node:http'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import { exchanges } from '@/platform/observability/exchange'
import type { Platform } from '@/platform/platform'
import type { ProblemBody } from './problem-body'

export const PRIVATE = 'private, no-store'

/** `json` is already serialised. Null is no content. */
export function jsonReply(json: string | null, status = 200, headers?: Record<string, string>): Response {
  return new Response(json, {
    status,
    headers: {
      'Cache-Control': PRIVATE,
      ...(json !== null && {
        'Content-Type': 'application/json',
        'Content-Length': String(Buffer.byteLength(json)),
      }),
      ...headers,
    },
  })
}

export function problemBody(status: number, detail: string): ProblemBody {
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail }
}

export function problemReply(body: ProblemBody, headers?: Record<string, string>): Response {
  return jsonReply(JSON.stringify(body), body.status, {
    'Content-Type': 'application/problem+json',
    ...headers,
  })
}

/** What a caller is told of an error. Only a `Problem` is fit to show; anything else goes to the log. */
export function explain({ log }: Pick<Platform, 'log'>, error: unknown): ProblemBody {
  if (isProblem(error)) {
    const { fields, extra } = error.details
    return { ...problemBody(error.status, error.message), fields, ...extra }
  }
  const requestId = exchanges.getStore()?.id
  log.error({ cause: describeError(error) }, 'An API request failed.')
  return {
    ...problemBody(500, 'Something went wrong on our side. Quote the requestId to support.'),
    requestId,
  }
}

export function errorReply(platform: Platform, error: unknown): Response {
  const body = explain(platform, error)
  const retryAfter = isProblem(error) ? error.details.retryAfterSeconds : undefined
  return problemReply(body, {
    ...(retryAfter !== undefined && { 'Retry-After': String(retryAfter) }),
    ...(body.status === 401 && { 'WWW-Authenticate': 'Bearer' }),
  })
}
