import { nonEmpty, route } from './define-route'

/** The consoles' downloads and uploads. They are under /api, since the middleware cuts a body at 10 MB. */
export const backupFileRoutes = {
  stored: route('/api/operator/backups/:id', { id: nonEmpty }),
  upload: route('/api/operator/restore'),
  withoutSecrets: route('/api/admin/download'),
}
