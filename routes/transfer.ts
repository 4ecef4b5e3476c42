import { nonEmpty, route } from './define-route'

/** The API routes that screens link to or upload to. Files are streamed, which the typed client does not do. */
export const transferRoutes = {
  export: route('/api/v1/:resource/export', { resource: nonEmpty }),
  import: route('/api/v1/:resource/import', { resource: nonEmpty }),
  preview: route('/api/v1/:resource/import/preview', { resource: nonEmpty }),
}
