import { describeError } from '@/platform/errors/describe-error'
import { countAttempt } from '@/platform/limits/throttle'
import type { Platform } from '@/platform/platform'

const HOUR = 60 * 60
const BY_RECIPIENT = { name: 'mail-recipient', attempts: 5, seconds: HOUR }
const BY_ADDRESS = { name: 'mail-address', attempts: 30, seconds: HOUR }

function outbox(platform: Platform): Set<Promise<void>> {
  return platform.shared(
    'outbox',
    () => new Set<Promise<void>>(),
    (pending) => Promise.all(pending),
  )
}

export interface MailRequest {
  realm: string
  email: string
  /** The visitor's network address. */
  address: string
}

/**
 * For mail that anyone can ask for. It is throttled, and then looked up and sent after the answer has gone, so that
 * neither the answer nor its timing tells who has an account. Closing the platform waits for it.
 */
export async function mailOnRequest(
  platform: Platform,
  { realm, email, address }: MailRequest,
  send: () => Promise<unknown>,
): Promise<void> {
  await countAttempt(platform, BY_ADDRESS, address)
  await countAttempt(platform, BY_RECIPIENT, `${realm} ${email}`)
  const pending = outbox(platform)
  const sending: Promise<void> = new Promise((resolve) => setImmediate(resolve))
    .then(send)
    .catch((error: unknown) =>
      platform.log.error({ cause: describeError(error) }, 'A mail could not be made.'),
    )
    .then(() => void pending.delete(sending))
  pending.add(sending)
}

/** Resolves when all the mail asked for so far has been sent or given up. */
export async function outboxEmptied(platform: Platform): Promise<void> {
  await Promise.all(outbox(platform))
}
