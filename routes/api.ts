import { nonEmpty, route } from './define-route'

export const API_BASE = '/api/v1'

/** The API's addresses that are followed as links or sent a file. Calls with JSON go through the typed client. */
export const apiRoutes = {
  docs: route('/api/docs'),
  docsAsset: route('/api/docs/:file', { file: nonEmpty }),
  document: route(`${API_BASE}/openapi.json`),
  export: route(`${API_BASE}/:resource/export`, { resource: nonEmpty }),
  import: route(`${API_BASE}/:resource/import`, { resource: nonEmpty }),
  importPreview: route(`${API_BASE}/:resource/import/preview`, { resource: nonEmpty }),
}
