import type { Apis } from '@/platform/extension/registry'
import { API_BASE } from '@/routes/api'
import { encodedPath, nonEmpty } from '@/routes/define-route'
import type { Method, Operation } from './operation'
import type { ProblemBody } from './problem-body'

type Declared = {
  [Name in keyof Apis]: Apis[Name] extends readonly (infer Each)[] ? Each : never
}[keyof Apis]
type PathFor<M extends Method> = Extract<Declared, Operation<M>>['path']
type Types<M extends Method, Path> = NonNullable<Extract<Declared, { method: M; path: Path }>['types']>

interface Extras {
  signal?: AbortSignal
  idempotencyKey?: string
}

type Caller<M extends Method> = <Path extends PathFor<M>>(
  path: Path,
  ...input: object extends Types<M, Path>['input']
    ? [input?: Types<M, Path>['input'] & Extras]
    : [input: Types<M, Path>['input'] & Extras]
) => Promise<Types<M, Path>['reply']>

export type ApiClient = { [M in Method]: Caller<M> }

export interface ClientOptions {
  /** Such as `https://acme.example.com`. In a browser, the page's own by default. */
  origin?: string
  /** Without one, the browser's login is used. */
  key?: string
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

type Scalar = string | number | boolean | null

interface Input extends Extras {
  params?: Record<string, string | number>
  query?: Record<string, Scalar | Scalar[] | undefined>
  body?: unknown
}

/** A refusal, with the problem JSON that the API sent. */
export class ApiError extends Error {
  override readonly name = 'ApiError'

  constructor(readonly problem: ProblemBody) {
    super(problem.detail)
  }
}

/** A proxy's error page is no problem JSON, but callers should have one thing to catch. */
function refusalFrom(status: number, contentType: string | null, text: string): ApiError {
  if (contentType?.startsWith('application/problem+json'))
    return new ApiError(JSON.parse(text) as ProblemBody)
  const detail = `The server answered with status ${status}. Try again in a moment.`
  return new ApiError({ type: 'about:blank', title: 'Error', status, detail })
}

function urlOf(path: string, { params, query = {} }: Input): string {
  const filled = path.replace(/{(\w+)(\*?)}/g, (_, name: string, rest: string) => {
    const constraint = rest ? encodedPath : nonEmpty
    const written = constraint.write(String(params?.[name] ?? ''))
    if (written === undefined) throw new Error(`${path}: ${name} must be ${constraint.expected}.`)
    return written
  })
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    values === undefined ? [] : [values].flat().map((value) => [name, String(value)]),
  )
  return API_BASE + filled + (pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '')
}

/** Calls the operations that modules and packages declare. A wrong path, parameter or body fails the type check. */
export function createClient({ origin = '', key, fetch: send }: ClientOptions = {}): ApiClient {
  const caller =
    (method: Method) =>
    async (path: string, input: Input = {}): Promise<unknown> => {
      const { body, signal, idempotencyKey } = input
      const response = await (send ?? fetch)(origin + urlOf(path, input), {
        method: method.toUpperCase(),
        signal,
        body: JSON.stringify(body),
        headers: {
          ...(body !== undefined && { 'Content-Type': 'application/json' }),
          ...(key !== undefined && { Authorization: `Bearer ${key}` }),
          ...(idempotencyKey !== undefined && { 'Idempotency-Key': idempotencyKey }),
        },
      })
      const text = await response.text()
      if (!response.ok) throw refusalFrom(response.status, response.headers.get('content-type'), text)
      return text === '' ? undefined : JSON.parse(text)
    }
  return {
    get: caller('get'),
    post: caller('post'),
    patch: caller('patch'),
    put: caller('put'),
    delete: caller('delete'),
  } as unknown as ApiClient
}

/** For components: the page's own tenant, as whoever is signed in. */
export const api = createClient()
