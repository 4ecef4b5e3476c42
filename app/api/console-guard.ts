import { application } from '@/application'
import { authenticate } from '@/platform/api/authenticate'
import { nothingHere } from '@/platform/api/perform'
import { errorReply } from '@/platform/api/replies'
import type { UserPrincipal } from '@/platform/auth/principal'
import { Problem } from '@/platform/errors/problem'
import { admit } from '@/platform/guard/admit'
import type { ActingContext } from '@/platform/guard/acting-context'
import { findSite } from '@/platform/hosts/find-site'
import { currentPlatform, type Acting, type Platform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'

/** The consoles' handlers take a login and no key. `authenticate` refuses a write from another site's page. */
async function withLogin(
  request: Request,
  handle: (platform: Platform, user: UserPrincipal) => Promise<Response>,
): Promise<Response> {
  const platform = currentPlatform()
  try {
    const caller = await authenticate(platform, request)
    if (caller.kind !== 'user') throw new Problem('forbidden', 'This needs a login, and not an API key.')
    return await handle(platform, caller)
  } catch (error) {
    return errorReply(platform, error)
  }
}

/** What `enterOperator` is to a page. */
export function asOperator(
  request: Request,
  handle: (acting: Acting) => Promise<Response>,
): Promise<Response> {
  return withLogin(request, async (platform, user) => {
    if (user.realm !== OPERATOR_REALM) throw new Problem('forbidden', 'This is for operators only.')
    if ((await findSite(platform, request.headers.get('host'))).kind !== 'root') throw nothingHere()
    return handle({ platform, actor: user.label })
  })
}

/** What `enterTenant({ role: 'admin' })` is to a page. */
export function asAdmin(
  request: Request,
  handle: (context: ActingContext) => Promise<Response>,
): Promise<Response> {
  return withLogin(request, async (platform, principal) =>
    handle(await admit(application, { platform, headers: request.headers, principal }, { role: 'admin' })),
  )
}
