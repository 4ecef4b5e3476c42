import { z } from 'zod'
import { Problem } from './problem'

/** Validates input, or throws an `invalid` problem that names each field at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input)
  if (result.success) return result.data
  throw invalidInput(result.error)
}

export function invalidInput(error: z.ZodError): Problem {
  const fields = new Map<string, string>()
  const note = (path: PropertyKey[], message: string): void => {
    const name = path.join('.')
    if (!fields.has(name)) fields.set(name, message)
  }
  for (const issue of error.issues) {
    if (issue.code !== 'unrecognized_keys') note(issue.path, issue.message)
    else for (const key of issue.keys) note([...issue.path, key], 'There is no such field.')
  }
  const summary = [...fields].map(([name, message]) => (name ? `${name}: ${message}` : message)).join(' ')
  return new Problem('invalid', summary, { fields: Object.fromEntries(fields) })
}

/** A name or title: one line that every database, header and log can hold. */
export function lineOfText(max: number): z.ZodString {
  return z
    .string('This is required.')
    .trim()
    .min(1, 'This is required.')
    .max(max, `Use at most ${max} characters.`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Use one line, without control characters.')
}
