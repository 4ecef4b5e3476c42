import { hash, verify } from '@node-rs/argon2'
import { z } from 'zod'

export const MAX_PASSWORD_LENGTH = 256

export const passwordSchema = z
  .string('Choose a password.')
  .min(8, 'Use at least 8 characters.')
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`)

let decoy: Promise<string> | undefined

/** Argon2id, the library's default, at OWASP's cost. Normalised, since keyboards compose accents differently. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 })
}

/** Without a hash it does the same work and says no, so that timing does not tell who has an account. */
export async function verifyPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  const matches = await verify(
    stored ?? (await (decoy ??= hashPassword('decoy'))),
    password.normalize('NFKC'),
  )
  return matches && Boolean(stored)
}
