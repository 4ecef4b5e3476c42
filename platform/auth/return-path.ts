const HERE = 'http://here.invalid'

/** A path on this host to go back to after signing in, or `fallback` for anything that could lead elsewhere. */
export function returnPath(asked: unknown, fallback: string): string {
  if (typeof asked !== 'string' || !asked.startsWith('/') || !URL.canParse(asked, HERE)) return fallback
  const { origin, pathname, search } = new URL(asked, HERE)
  return origin === HERE && !pathname.startsWith('//') ? pathname + search : fallback
}
