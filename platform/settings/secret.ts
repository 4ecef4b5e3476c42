import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Problem } from '@/platform/errors/problem'
import type { Settings } from './settings'

/** The installation's secret, from which a key for each purpose is derived. */
export class Secret {
  readonly #secret: string
  readonly #keys = new Map<string, Buffer>()

  constructor(secret: string) {
    this.#secret = secret
  }

  key(purpose: string): Buffer {
    let key = this.#keys.get(purpose)
    if (!key)
      this.#keys.set(purpose, (key = Buffer.from(hkdfSync('sha256', this.#secret, 'freehold', purpose, 32))))
    return key
  }

  /** Encrypts a credential for the catalog, with AES-256-GCM. */
  seal(text: string): string {
    const nonce = randomBytes(12)
    const cipher = createCipheriv('aes-256-gcm', this.key('credentials'), nonce)
    const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()])
    return `v1.${Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url')}`
  }

  canUnseal(sealed: string): boolean {
    try {
      this.unseal(sealed)
      return true
    } catch {
      return false
    }
  }

  unseal(sealed: string): string {
    try {
      const bytes = Buffer.from(sealed.replace(/^v1\./, ''), 'base64url')
      const decipher = createDecipheriv('aes-256-gcm', this.key('credentials'), bytes.subarray(0, 12), {
        authTagLength: 16,
      })
      decipher.setAuthTag(bytes.subarray(12, 28))
      return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString('utf8')
    } catch {
      throw new Problem('unavailable', 'A stored credential cannot be read.', {
        cause: 'FREEHOLD_SECRET is not the one it was stored with.',
      })
    }
  }
}

export function secretFile(settings: Settings): string {
  return join(settings.FREEHOLD_DATA_DIR, 'secret')
}

export function loadSecret(settings: Settings): Secret {
  if (settings.FREEHOLD_SECRET) return new Secret(settings.FREEHOLD_SECRET)
  const path = secretFile(settings)
  if (!existsSync(path)) {
    // Linked into place, so that processes starting together all end up with the same whole file.
    const draft = `${path}.${randomBytes(6).toString('hex')}`
    writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true })
    try {
      linkSync(draft, path)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    } finally {
      rmSync(draft)
    }
  }
  const secret = readFileSync(path, 'utf8').trim()
  if (secret.length < 16)
    throw new Problem('invalid', `${path} does not hold a secret. Restore it, or set FREEHOLD_SECRET.`)
  return new Secret(secret)
}
