import { route } from './define-route'

export const adminRoutes = {
  home: route('/admin'),
}
