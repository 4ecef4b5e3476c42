import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi'
import type { z } from 'zod'
import type { Tenant } from '@/platform/tenants/tenant'
import { API_BASE } from '@/routes/api'
import { IDEMPOTENCY_KEY } from './idempotency'
import { isIdempotent, statusOf, type Operation, type Parameter } from './operation'
import { documentedPath } from './operations'
import { problemSchema } from './problem-body'

const REFUSALS = {
  400: 'The query or body cannot be read.',
  401: 'There is no valid key or login.',
  403: 'The role is too low, or the request names another tenant than its credential.',
  404: 'There is no such record, or the feature is off.',
  409: 'The record was changed after the version named.',
  413: 'The body is over its limit.',
  415: 'The body is of a type that cannot be read.',
  422: 'The input is invalid, and nothing was written.',
  429: "The tenant's rate limit is reached. Wait for as long as `Retry-After` says.",
}

function refusalsOf({ method, body, openapi }: Operation): RouteConfig['responses'] {
  const statuses: (keyof typeof REFUSALS)[] = [400, 401, 403, 404, 429]
  if (body ?? openapi?.requestBody) statuses.push(413, 415, 422)
  if (method === 'patch' || method === 'put') statuses.push(409)
  const content = { 'application/problem+json': { schema: problemSchema } }
  return Object.fromEntries(statuses.map((status) => [status, { description: REFUSALS[status], content }]))
}

function routeOf(operation: Operation, tenantId: Parameter): RouteConfig {
  const { method, summary, description, params, query, body, reply, openapi } = operation
  const json = (schema: z.ZodType): { content: { 'application/json': { schema: z.ZodType } } } => ({
    content: { 'application/json': { schema } },
  })
  const path = documentedPath(operation)
  return {
    method,
    path: API_BASE + path,
    operationId: method + path.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    tags: [path.split('/')[1] ?? ''],
    summary,
    description,
    request: { params, query, body: body && { required: true, ...json(body) } },
    ...openapi,
    parameters: [
      ...(openapi?.parameters ?? []),
      tenantId,
      ...(isIdempotent(operation) ? [IDEMPOTENCY_KEY] : []),
    ] as RouteConfig['parameters'],
    responses: {
      [statusOf(operation)]: { description: 'Done.', ...(reply && json(reply)) },
      ...refusalsOf(operation),
      ...openapi?.responses,
    },
  }
}

/** The OpenAPI 3.1 document of these operations, from the schemas that validate them. */
export function openApiDocument(operations: readonly Operation[], tenant: Tenant | null): object {
  const api = new OpenAPIHono()
  const tenantId: Parameter = {
    name: 'tenantid',
    in: 'header',
    description: "The tenant's UUID or slug. If given, it must agree with the host and the credential.",
    schema: { type: 'string' },
    example: tenant?.slug,
  }
  api.openAPIRegistry.registerComponent('securitySchemes', 'key', {
    type: 'http',
    scheme: 'bearer',
    description: "An API key. On a tenant's own pages, the browser's login serves without one.",
  })
  for (const operation of operations) api.openAPIRegistry.registerPath(routeOf(operation, tenantId))
  return api.getOpenAPI31Document({
    openapi: '3.1.0',
    info: { title: `${tenant?.name ?? 'Freehold'} API`, version: '1' },
    servers: [{ url: '/' }],
    security: [{ key: [] }],
  })
}
