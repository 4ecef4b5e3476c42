import NextAuth from 'next-auth'
import { NextRequest } from 'next/server'
import { nextAuthOptions } from '@/platform/auth/next-auth-options'
import { findSite } from '@/platform/hosts/find-site'
import { readAtMost } from '@/platform/limits/read-at-most'
import { currentPlatform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'

/** next-auth reads a body whole, whatever its size. */
const MAX_BODY_BYTES = 64 * 1024

async function handle(
  request: NextRequest,
  context: { params: Promise<{ nextauth: string[] }> },
): Promise<Response> {
  const platform = currentPlatform()
  const { headers } = request
  const site = await findSite(platform, headers.get('host'))
  if (site.kind !== 'root' && site.kind !== 'tenant') return new Response(null, { status: 404 })
  const body = request.body && (await readAtMost(request.body, MAX_BODY_BYTES))
  if (body === undefined) return new Response(null, { status: 413 })
  const bounded = new NextRequest(request.url, { method: request.method, headers, body })

  const realm = site.kind === 'root' ? OPERATOR_REALM : site.tenant.id
  const options = await nextAuthOptions(platform, realm, headers, (await context.params).nextauth.join('/'))
  const response = (await NextAuth(bounded, context, options)) as Response
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

export { handle as GET, handle as POST }
