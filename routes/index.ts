import { accountRoutes } from './account'
import { adminRoutes } from './admin'
import { integer, route } from './define-route'
import { importableRoutes, resourceRoutes } from './list-routes'
import { siteRoutes } from './site'

/** Every page's URL. Those under `site` are on the root host, the rest on a tenant's. */
export const routes = {
  home: route('/'),
  dashboard: route('/dashboard'),
  jobs: importableRoutes('/jobs'),
  orders: { ...resourceRoutes('/orders'), print: route('/orders/:id/print', { id: integer }) },
  devices: importableRoutes('/devices'),

  account: accountRoutes,
  admin: adminRoutes,
  site: siteRoutes,
}
