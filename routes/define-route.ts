/** What a path parameter may be: how it is written into a URL, and read back. Either gives undefined to refuse. */
export interface Constraint<T> {
  expected: string
  write(value: T): string | undefined
  read(segment: string): T | undefined
}

/** A constraint on text. Dots alone are refused, since a browser would resolve them. */
export function matching(expected: string, accepts: (text: string) => boolean): Constraint<string> {
  const fits = (text: string): boolean => !/^\.{0,2}$/.test(text) && accepts(text)
  return {
    expected,
    write: (text) => (fits(text) ? encodeURIComponent(text) : undefined),
    read(segment) {
      try {
        const text = decodeURIComponent(segment)
        return fits(text) ? text : undefined
      } catch {
        return undefined
      }
    },
  }
}

export const nonEmpty = matching('some text', (text) => text.trim() !== '')

export const integer: Constraint<number> = {
  expected: 'a whole number',
  write: (value) => (Number.isSafeInteger(value) && value >= 0 ? String(value) : undefined),
  read: (segment) => (/^(0|[1-9]\d{0,14})$/.test(segment) ? Number(segment) : undefined),
}

/** Several segments that are percent-encoded already, such as a path expression. */
export const encodedPath: Constraint<string> = {
  expected: 'percent-encoded segments',
  write: (path) =>
    /^[^/?#\\][^?#\\]*$/.test(path) && !/(^|\/)(\.|%2e){1,2}(\/|$)/i.test(path) ? path : undefined,
  read: (path) => path || undefined,
}

type Names<Pattern> = Pattern extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | Names<Tail>
    : Rest
  : never

type Values<Constraints> = {
  [Name in keyof Constraints]: Constraints[Name] extends Constraint<infer T> ? T : never
}

/** Extra values, which go in the query string. An object's blank ones are left out. */
export type Extra = Record<string, string | number | boolean | null | undefined> | URLSearchParams

export type Route<Params = never> = ([Params] extends [never]
  ? (extra?: Extra) => string
  : (params: Params, extra?: Extra) => string) & {
  pattern: string
  /** A page's parameters as Next.js gives them, or undefined if one breaks its constraint. */
  read(params: Record<string, string | string[] | undefined>): Params | undefined
}

function queryString(extra: Extra = {}): string {
  const given =
    extra instanceof URLSearchParams
      ? [...extra]
      : Object.entries(extra).filter(([, value]) => value !== null && value !== undefined && value !== '')
  return given.length > 0
    ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString()}`
    : ''
}

/** Declares a URL such as `/jobs/:id`, with a constraint for each parameter. */
export function route<Pattern extends string>(
  pattern: [Names<Pattern>] extends [never] ? Pattern : never,
): Route
export function route<
  Pattern extends string,
  Constraints extends Record<Names<Pattern>, Constraint<unknown>>,
>(
  pattern: Pattern,
  constraints: Constraints & Record<Exclude<keyof Constraints, Names<Pattern>>, never>,
): Route<Values<Constraints>>
export function route(pattern: string, constraints?: Record<string, Constraint<unknown>>): unknown {
  function fill(params: Record<string, unknown>): string {
    return pattern.replace(/:(\w+)/g, (_, name: string) => {
      const written = constraints?.[name]?.write(params[name])
      if (written === undefined)
        throw new Error(`${pattern}: ${name} must be ${constraints?.[name]?.expected}.`)
      return written
    })
  }
  function read(params: Record<string, string | string[] | undefined>): object | undefined {
    const entries = Object.entries(constraints ?? {}).map(
      ([name, constraint]) => [name, constraint.read([params[name] ?? ''].flat().join('/'))] as const,
    )
    return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries)
  }
  const build = constraints
    ? (params: Record<string, unknown>, extra?: Extra): string => fill(params) + queryString(extra)
    : (extra?: Extra): string => pattern + queryString(extra)
  return Object.assign(build, { pattern, read })
}
