import { z } from 'zod'

export function normalizeEmail(email: string): string {
  return email.trim().toLowerCase()
}

export const emailSchema = z
  .string('Give an email address.')
  .overwrite(normalizeEmail)
  .max(254, 'Use at most 254 characters.')
  .regex(z.regexes.html5Email, 'Give an email address, such as name@example.com.')
