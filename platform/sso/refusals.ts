/** What the sign-in page says for each `error` in its URL. The URL carries a code, so no link can put words there. */
export const SSO_REFUSALS = {
  'no-account': 'You have no account here. Ask an admin to invite you.',
  'no-address': 'Your identity provider gave no confirmed email address. Ask an admin to check its settings.',
  'other-identity': 'Your address belongs to an account that is tied to another identity. Ask an admin.',
  disabled: 'Your account is disabled. Ask an admin to enable it.',
  'no-seat': 'There is no room for another user here. Ask an admin.',
}

export type SsoRefusal = keyof typeof SSO_REFUSALS

export function refusalMessage(code: string): string {
  return Object.hasOwn(SSO_REFUSALS, code)
    ? SSO_REFUSALS[code as SsoRefusal]
    : 'Signing in did not work. Try again, and tell an admin if it goes on.'
}
