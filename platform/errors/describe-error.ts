/** An error and its causes on one line, for the operator. */
export function describeError(error: unknown): string {
  const messages: string[] = []
  for (let next = error; next !== undefined && messages.length < 4;) {
    const message = next instanceof Error ? next.message || next.name : typeof next === 'string' ? next : ''
    if (message && !messages.some((seen) => seen.includes(message))) messages.push(message)
    next = next instanceof AggregateError ? next.errors[0] : next instanceof Error ? next.cause : undefined
  }
  return messages.join(' ').replace(/\s+/g, ' ').trim() || 'Unknown error.'
}
