export interface Finding {
  /** A fault stops something from working, or puts data at risk. A warning may be what the operator intends. */
  level: 'fault' | 'warning'
  message: string
  mend: string
}

/** What one check looked at, and what it found wrong. */
export interface Examined {
  summary: string
  findings: Finding[]
}

export function fault(message: string, mend: string): Finding {
  return { level: 'fault', message, mend }
}

export function warning(message: string, mend: string): Finding {
  return { level: 'warning', message, mend }
}

export function howMany(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

/** A list short enough for one line, however large the fleet. */
export function someOf(names: readonly string[], shown = 5): string {
  const rest = names.length > shown ? ` and ${names.length - shown} more` : ''
  return names.slice(0, shown).join(', ') + rest
}
