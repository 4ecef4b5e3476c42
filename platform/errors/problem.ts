const STATUS = {
  'bad-request': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'unsupported-type': 415,
  invalid: 422,
  'too-many-requests': 429,
  unavailable: 503,
} as const

export type ProblemKind = keyof typeof STATUS

export interface ProblemDetails {
  /** A message for each input field at fault, keyed by its dotted path. */
  fields?: Record<string, string>
  retryAfterSeconds?: number
  /** Further members for the problem JSON. */
  extra?: Record<string, unknown>
  /** For logs and the operator. Never shown to a tenant's users. */
  cause?: unknown
}

const BRAND = Symbol.for('freehold.problem')

/** A refusal whose message is fit to show: pages, the API and the CLI each present it their own way. */
export class Problem extends Error {
  readonly [BRAND] = true
  override readonly name: string = 'Problem'
  readonly status: (typeof STATUS)[ProblemKind]

  constructor(
    readonly kind: ProblemKind,
    message: string,
    readonly details: ProblemDetails = {},
  ) {
    super(message, { cause: details.cause })
    this.status = STATUS[kind]
  }
}

/** Use this and never `instanceof`: the server, pages and handlers each hold their own copy of the class. */
export function isProblem(error: unknown, kind?: ProblemKind): error is Problem {
  return error instanceof Error && BRAND in error && (kind === undefined || (error as Problem).kind === kind)
}

export function invalidField(field: string, message: string): Problem {
  return new Problem('invalid', message, { fields: { [field]: message } })
}
