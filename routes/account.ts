import { route } from './define-route'

/** Pages that both a tenant's host and the root host have. */
export const accountRoutes = {
  login: route('/login'),
  handoff: route('/login/handoff'),
  logout: route('/logout'),
}
