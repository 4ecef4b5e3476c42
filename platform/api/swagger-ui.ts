import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { html } from 'hono/html'
import type { Application } from '@/platform/extension/application'
import type { Platform } from '@/platform/platform'
import { apiRoutes } from '@/routes/api'
import { assetRoutes } from '@/routes/assets'
import { nothingHere } from './perform'
import { PRIVATE } from './replies'
import { describedTenant } from './serve-document'

const SCRIPT = 'text/javascript; charset=utf-8'
const STYLES = 'text/css; charset=utf-8'

const FROM_PACKAGE = new Map([
  ['swagger-ui-bundle.js', SCRIPT],
  ['swagger-ui.css', STYLES],
])

// Swagger UI escapes a path parameter whole, but a path expression is typed as it stands in a URL.
const START = `
SwaggerUIBundle({
  url: ${JSON.stringify(apiRoutes.document())},
  dom_id: '#api',
  deepLinking: true,
  validatorUrl: null,
  requestInterceptor(request) {
    const unescape = (path) => path.replaceAll('%2F', '/').replaceAll('%25', '%')
    request.url = request.url.replace(/\\/q\\/.*/, unescape)
    return request
  },
})`

export async function swaggerPage(
  platform: Platform,
  application: Application,
  headers: Headers,
): Promise<Response> {
  const tenant = await describedTenant(platform, application, headers)
  const asset = (file: string): string => apiRoutes.docsAsset({ file })
  const page = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>API · ${tenant?.name ?? 'Freehold'}</title>
        <link rel="icon" href="${assetRoutes.favicon()}" />
        <link rel="stylesheet" href="${asset('swagger-ui.css')}" />
      </head>
      <body style="margin: 0">
        <div id="api"></div>
        <script src="${asset('swagger-ui-bundle.js')}"></script>
        <script src="${asset('start.js')}"></script>
      </body>
    </html>`
  return new Response(String(page), {
    headers: { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': PRIVATE },
  })
}

/** Swagger UI's files come from our own origin, so the page works offline and under the content security policy. */
export async function swaggerAsset({ settings }: Platform, file: string): Promise<Response> {
  const reply = (content: BodyInit, type: string): Response =>
    new Response(content, { headers: { 'Content-Type': type, 'Cache-Control': 'public, max-age=3600' } })
  if (file === 'start.js') return reply(START, SCRIPT)
  const type = FROM_PACKAGE.get(file)
  if (!type) throw nothingHere()
  const project = createRequire(join(settings.FREEHOLD_PROJECT_DIR, 'package.json'))
  return reply(await readFile(project.resolve(/* turbopackIgnore: true */ `swagger-ui-dist/${file}`)), type)
}
