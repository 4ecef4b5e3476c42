import { route } from './define-route'

/** Pages that both a tenant's host and the root host have. */
export const accountRoutes = {
  login: route('/login'),
  handoff: route('/login/handoff'),
  logout: route('/logout'),
  forgotPassword: route('/login/forgot'),
  resetPassword: route('/login/reset'),
  invitation: route('/login/invitation'),
  confirmEmail: route('/login/email'),
  profile: route('/account'),

  // On a tenant's host only.
  register: route('/register'),
  confirmRegistration: route('/register/confirm'),
  ssoCallback: route('/api/auth/callback/sso'),
}
