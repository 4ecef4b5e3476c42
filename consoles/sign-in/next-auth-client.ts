import type { FormState } from '@/ui/form/form-state'

/** next-auth's client is loaded when it is wanted: most pages show a sign-out button and never use it. */
const client = (): Promise<typeof import('next-auth/react')> => import('next-auth/react')

/** Signs in with one of our credentials providers, and on success loads `next` afresh as the signed-in user. */
export async function signInWith(
  provider: 'credentials' | 'handoff',
  fields: Record<string, string>,
  next: string,
): Promise<FormState<never>> {
  const result = await (
    await client()
  ).signIn(provider, { ...fields, redirect: false, callbackUrl: location.origin })
  if (!result?.ok || result.error)
    return { status: 'error', message: result?.error ?? 'Signing in failed. Try again.' }
  location.replace(next)
  // Never settles, so that the form stays busy until the next page is there.
  return new Promise(() => undefined)
}

/** Goes to the tenant's identity provider, which sends the browser back to `next`. */
export async function leaveForProvider(next: string): Promise<FormState<never>> {
  await (await client()).signIn('sso', { callbackUrl: next })
  return { status: 'idle' }
}

export async function signOutTo(url: string): Promise<void> {
  await (await client()).signOut({ redirect: false })
  location.assign(url)
}
