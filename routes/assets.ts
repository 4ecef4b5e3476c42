import { encodedPath, route } from './define-route'

/** Files, which skip the middleware and find their tenant by host. */
export const assetRoutes = {
  content: route('/content/:path', { path: encodedPath }),
  favicon: route('/favicon.svg'),
  logo: route('/content/logo'),
}
