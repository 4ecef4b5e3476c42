import { createTransport } from 'nodemailer'
import { describeError } from '@/platform/errors/describe-error'
import type { Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { DEFAULT_LOOK, type Look } from '@/platform/theme/look'
import { letterHtml, letterText, type Letter } from './letter'

/** Someone may be waiting at a form. The SMTP URL's own parameters outrank these. */
const TIMEOUTS = { connectionTimeout: '10000', greetingTimeout: '10000', socketTimeout: '20000' }

export function canMail({ settings }: Platform): boolean {
  return settings.FREEHOLD_SMTP_URL !== undefined
}

export function senderOf(tenant: Tenant | null): Look {
  return tenant ?? DEFAULT_LOOK
}

/** Sends in a tenant's name, or for null in the installation's. Says whether the mail server took the mail. */
export async function sendMail(
  { settings, log }: Platform,
  tenant: Tenant | null,
  to: string,
  letter: Letter,
): Promise<boolean> {
  if (!settings.FREEHOLD_SMTP_URL) return false
  const server = new URL(settings.FREEHOLD_SMTP_URL)
  for (const [name, value] of Object.entries(TIMEOUTS))
    if (!server.searchParams.has(name)) server.searchParams.set(name, value)
  const sender = senderOf(tenant)
  try {
    await createTransport(server.href).sendMail({
      from: {
        name: sender.name,
        address: settings.FREEHOLD_MAIL_FROM ?? `no-reply@${settings.FREEHOLD_ROOT_DOMAIN}`,
      },
      to: { name: '', address: to },
      subject: letter.subject,
      text: letterText(letter),
      html: letterHtml(sender, letter),
      headers: { 'Auto-Submitted': 'auto-generated' },
    })
    return true
  } catch (error) {
    log.error({ tenantId: tenant?.id, cause: describeError(error) }, 'A mail could not be sent.')
    return false
  }
}
