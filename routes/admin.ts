import { route } from './define-route'
import { listRoutes } from './list-routes'

export const adminRoutes = {
  home: route('/admin'),

  users: listRoutes('/admin/users'),
  sso: route('/admin/sso'),
  look: route('/admin/look'),
  features: route('/admin/features'),
  hosts: route('/admin/hosts'),
  keys: listRoutes('/admin/keys'),
  backups: listRoutes('/admin/backups'),
  audit: listRoutes('/admin/audit'),
  recordChanges: listRoutes('/admin/audit/records'),
}
