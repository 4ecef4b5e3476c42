import type { ServerResponse } from 'node:http'
import { STATUS_CODES } from 'node:http'
import type { Problem } from '@/platform/errors/problem'
import type { Tenant } from '@/platform/tenants/tenant'
import { DEFAULT_THEME } from '@/platform/theme/theme'
import { themeVariables } from '@/platform/theme/theme-css'

const STYLE = `
body{margin:0;min-height:100dvh;display:grid;place-items:center;background:var(--ground);font:15px/1.55 var(--font-body);color:#18181b}
main{box-sizing:border-box;width:min(26rem,100vw - 2rem);padding:2rem;background:#fff;border-radius:.75rem;border-top:4px solid var(--brand);box-shadow:0 1px 3px #0002;overflow-wrap:anywhere}
h1{margin:.25rem 0 .5rem;font:600 1.25rem var(--font-heading)}p{margin:0;color:#52525b}.name{color:var(--brand-text);font-weight:600}`

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

function heading(problem: Problem, tenant: Tenant | undefined): string {
  if (tenant?.state === 'suspended') return 'Site suspended'
  if (tenant?.state === 'maintenance') return 'Down for maintenance'
  if (problem.kind === 'bad-request') return 'This address cannot be read'
  return problem.kind === 'not-found' ? 'No site here' : 'Temporarily unavailable'
}

function page(problem: Problem, tenant: Tenant | undefined): string {
  const variables = Object.entries(themeVariables(tenant?.theme ?? DEFAULT_THEME)).map((pair) =>
    pair.join(':'),
  )
  const name = escape(tenant?.name ?? 'Freehold')
  const title = heading(problem, tenant)
  const advice =
    problem.kind === 'unavailable' && tenant?.state !== 'maintenance' ? ' Try again in a moment.' : ''
  return `<!doctype html><html lang="en" style="${escape(variables.join(';'))}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex"><link rel="icon" href="data:,">
<title>${title} · ${name}</title><style>${STYLE}</style></head>
<body><main><p class="name">${name}</p><h1>${title}</h1><p>${escape(problem.message)}${advice}</p></main></body></html>`
}

/** Answers for a site that cannot be served. It is plain HTML, so it works whatever else is broken. */
export function sendNotice(
  response: ServerResponse,
  problem: Problem,
  as: 'page' | 'json',
  tenant?: Tenant,
): void {
  const { status, message, details } = problem
  if (details.retryAfterSeconds) response.setHeader('Retry-After', details.retryAfterSeconds)
  response.writeHead(status, {
    'Content-Type': as === 'page' ? 'text/html; charset=utf-8' : 'application/problem+json',
    'Cache-Control': 'private, no-store',
  })
  const json = { type: 'about:blank', title: STATUS_CODES[status], status, detail: message }
  response.end(as === 'page' ? page(problem, tenant) : JSON.stringify(json))
}
