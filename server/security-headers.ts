import { randomUUID } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { LOGO_POLICY } from '@/platform/theme/logo'
import { assetRoutes } from '@/routes/assets'

function contentSecurityPolicy(development: boolean): string {
  // Styles may be inline, since a tenant's theme is a style attribute. Scripts need the nonce or our own origin.
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomUUID()}'${development ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ')
}

/** Next.js reads the nonce for its scripts from the policy on the request. A route cannot replace these. */
export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  development: boolean,
): void {
  const uploaded = request.url?.split('?')[0] === assetRoutes.logo()
  const policy = uploaded ? LOGO_POLICY : contentSecurityPolicy(development)
  request.headers['content-security-policy'] = policy
  response.setHeader('Content-Security-Policy', policy)
  response.setHeader('X-Content-Type-Options', 'nosniff')
  response.setHeader('X-Frame-Options', 'DENY')
  response.setHeader('Referrer-Policy', 'same-origin')
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin')
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin')
  response.setHeader('Permissions-Policy', 'camera=(), geolocation=(), microphone=()')
  if (request.headers['x-forwarded-proto'] === 'https')
    response.setHeader('Strict-Transport-Security', 'max-age=31536000')
}
