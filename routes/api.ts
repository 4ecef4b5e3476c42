import { nonEmpty, route } from './define-route'

export const API_BASE = '/api/v1'

/** The API's description. Its operations are called through the typed client. */
export const apiRoutes = {
  docs: route('/api/docs'),
  docsAsset: route('/api/docs/:file', { file: nonEmpty }),
  document: route(`${API_BASE}/openapi.json`),
}
