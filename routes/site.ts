import { route } from './define-route'

export const siteRoutes = {
  home: route('/'),
  setup: route('/setup'),
  operator: {
    home: route('/admin'),
  },
}
