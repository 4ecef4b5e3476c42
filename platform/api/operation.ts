import type { RouteConfig } from '@hono/zod-openapi'
import { z } from 'zod'
import type { Rule } from '@/platform/guard/rule'
import type { TenantContext } from '@/platform/guard/tenant-context'

export type Method = 'get' | 'post' | 'patch' | 'put' | 'delete'

/** A parameter as OpenAPI describes it. */
export interface Parameter {
  name: string
  in: 'path' | 'query' | 'header'
  required?: boolean
  description?: string
  schema: z.core.JSONSchema.BaseSchema
  example?: unknown
}

/** A request that has been admitted, with the parts that its operation declares already validated. */
export interface Call<Params = unknown, Query = unknown, Body = unknown> {
  params: Params
  query: Query
  body: Body
  request: Request
  /** The path below `/api/v1`, still percent-encoded. */
  path: string
  search: URLSearchParams
}

interface Description<M extends Method, Path extends string> {
  method: M
  /** Below `/api/v1`, such as `/jobs/{id}/approve`. A last parameter written `{name*}` takes the rest of the path. */
  path: Path
  summary: string
  description?: string
  rule: Rule
  /** 200 by default, or 204 where there is no `reply`. */
  status?: 200 | 201 | 202 | 204
  /** The screens call it, so a browser's login needs neither the `api` feature nor the rate limit's leave. */
  forScreens?: boolean
  /**
   * A POST that carries an `Idempotency-Key` runs in one transaction with its stored reply. Say false where it
   * writes nothing, or answers with a `Response` of its own.
   */
  idempotent?: boolean
  /** For the document: what the schemas do not say, such as a body that is not JSON. */
  openapi?: Partial<Pick<RouteConfig, 'operationId' | 'requestBody' | 'responses'>> & {
    parameters?: Parameter[]
  }
}

/** One method on one path. `Input` and `Reply` are what the typed client sees of it. */
export interface Operation<
  M extends Method = Method,
  Path extends string = string,
  Input = unknown,
  Reply = unknown,
> extends Description<M, Path> {
  params?: z.ZodObject
  query?: z.ZodObject
  body?: z.ZodType
  reply?: z.ZodType
  handle(context: TenantContext, call: Call): unknown
  /** Never set: it only carries the types. */
  readonly types?: { input: Input; reply: Reply }
}

type ParameterNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${infer Bare}*` ? Bare : Name) | ParameterNames<Rest>
  : never

type ParamsFor<Path> = [ParameterNames<Path>] extends [never]
  ? unknown
  : { params: z.ZodObject<Record<ParameterNames<Path>, z.ZodType>> }

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined

/** Values in a URL are text to their schema, so the client takes what the schema makes of them. */
type InputOf<Params, Query, Body> = (Params extends z.ZodType ? { params: z.output<Params> } : unknown) &
  (Query extends z.ZodType
    ? object extends z.input<Query>
      ? { query?: Partial<z.output<Query>> }
      : { query: Pick<z.output<Query>, RequiredKeys<Query>> & Partial<z.output<Query>> }
    : unknown) &
  (Body extends z.ZodType ? { body: z.input<Body> } : unknown)

type RequiredKeys<Query extends z.ZodType> = keyof z.output<Query> &
  {
    [Key in keyof z.input<Query>]-?: object extends Pick<z.input<Query>, Key> ? never : Key
  }[keyof z.input<Query>]

type Answer<Reply> = Reply extends z.ZodType ? z.output<Reply> : void

/** Declares an operation for a module's or package's `api`. Its schemas validate, document and type it. */
export function defineOperation<
  const M extends Method,
  const Path extends `/${string}`,
  Params extends z.ZodObject | undefined = undefined,
  Query extends z.ZodObject | undefined = undefined,
  Body extends z.ZodType | undefined = undefined,
  Reply extends z.ZodType | undefined = undefined,
>(
  operation: Description<M, Path> & {
    params?: Params
    query?: Query
    body?: Body
    reply?: Reply
    handle(
      context: TenantContext,
      call: Call<Parsed<Params>, Parsed<Query>, Parsed<Body>>,
    ): NoInfer<Answer<Reply> | Response | Promise<Answer<Reply> | Response>>
  } & NoInfer<ParamsFor<Path>>,
): Operation<M, Path, InputOf<Params, Query, Body>, Answer<Reply>> {
  return operation
}

/** A record's id in a path. Anything else there is a 404. */
export const idParameter = z
  .string()
  .regex(/^[1-9]\d{0,14}$/)
  .transform(Number)
  .meta({ type: 'integer', minimum: 1 })

export function statusOf({ status, reply }: Operation): number {
  return status ?? (reply ? 200 : 204)
}

export function isIdempotent({ method, idempotent = true }: Operation): boolean {
  return method === 'post' && idempotent
}
