import { matching, route } from './define-route'
import { listRoutes } from './list-routes'

const label = matching('lower-case letters, digits and hyphens', (text) => /^[a-z0-9-]{1,63}$/.test(text))
const slug = { slug: label }

export const siteRoutes = {
  home: route('/'),
  setup: route('/setup'),
  signUp: route('/signup'),
  operator: {
    home: route('/admin'),
    tenants: listRoutes('/admin'),
    // Not under /admin/tenants, where it would shadow one called "new".
    newTenant: route('/admin/new-tenant'),
    tenant: {
      overview: route('/admin/tenants/:slug', slug),
      features: route('/admin/tenants/:slug/features', slug),
      package: route('/admin/tenants/:slug/package', slug),
      config: route('/admin/tenants/:slug/config', slug),
      hosts: route('/admin/tenants/:slug/hosts', slug),
      data: route('/admin/tenants/:slug/data', slug),
      users: route('/admin/tenants/:slug/users', slug),
    },
    plans: route('/admin/plans'),
    plan: route('/admin/plans/:name', { name: label }),
    servers: route('/admin/servers'),
    operations: listRoutes('/admin/operations'),
    backups: listRoutes('/admin/backups'),
    schema: listRoutes('/admin/schema'),
    operators: listRoutes('/admin/operators'),
    audit: listRoutes('/admin/audit'),
    settings: route('/admin/settings'),
  },
}
