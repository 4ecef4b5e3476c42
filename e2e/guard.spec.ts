// Finds every page, server action and route handler in the production build, so a new one is covered unasked.
import { listOperations } from '@/platform/api/operations'
import { expect, test } from '@/testing/playwright'
import { manifest } from './build-manifest'

const PUBLIC_PAGES = [
  /^\/(\[tenant\]|site)(\/(login(\/(handoff|email|forgot|invitation|reset))?|logout))?$/,
  /^\/\[tenant\]\/register(\/confirm)?$/,
  /^\/site\/(setup|signup)$/,
  /^\/_(not-found|global-error)$/,
]
const PUBLIC_ACTIONS = [
  /^app\/(site\/(login|setup|signup)|\[tenant\]\/register|_account\/links)\/actions\.ts$/,
]
const PUBLIC_HANDLERS = [
  '/api/[[...unknown]]',
  '/api/auth/[...nextauth]',
  '/api/docs',
  '/api/docs/[file]',
  '/api/health',
  '/api/hosts/allowed',
  '/content/[...path]',
  '/content/logo',
  '/favicon.svg',
  '/robots.txt',
]
/** Their refusals are tested in admin-backups.spec.ts. */
const CONSOLE_HANDLERS = ['/api/admin/download', '/api/operator/backups/[id]', '/api/operator/restore']

const ROLES = ['viewer', 'member', 'admin']
const SAMPLES = { id: '1', expression: 'page-1', name: 'default', path: 'reports' }
/** Shared actions take what they act on first: a resource's name, or a declared page and its action. */
const ARGUMENTS = { runPageAction: [['reports'], 'escalate'] }

const plain = (entry) => entry.replace(/^app/, '').replace(/\/\([^/]+\)|\/(page|route)$/g, '')
const entries = (kind) =>
  Object.keys(manifest('app-paths'))
    .filter((entry) => entry.endsWith(kind))
    .map(plain)

function pages() {
  return entries('/page').filter((page) => !PUBLIC_PAGES.some((pattern) => pattern.test(page)))
}

function actions() {
  return Object.entries(manifest('server-reference').node)
    .map(([id, { filename, exportedName, workers }]) => ({
      id,
      filename,
      exportedName,
      page: plain(Object.keys(workers)[0]),
    }))
    .filter(({ filename }) => !PUBLIC_ACTIONS.some((pattern) => pattern.test(filename)))
}

/** Anything under admin is for admins, and anything that writes for members, but for a user's own account. */
function leastRole(path, writes) {
  if (/\/admin(\/|$)/.test(path)) return 'admin'
  return writes && !/\/_?account(\/|$)/.test(path) ? 'member' : 'viewer'
}

let world
test.beforeAll(async ({ site }) => {
  // Its package has a page of its own, which stands for all that the catch-all route serves.
  const own = await site.newTenant('sqlite', { package: 'globex' })
  const other = await site.newTenant()
  await own.controllers.jobs.create({ name: 'Guarded' })
  const logins = {}
  for (const role of ROLES) logins[role] = await site.signedIn(own.slug, role)
  const [operator, neighbour] = [await site.operator(), await site.signedIn(other.slug)]
  const { host } = logins.admin

  /** Who must be turned away from a page, and where to, and who must not. */
  function callers(page, role) {
    const samples = { ...SAMPLES, slug: own.slug }
    const path = page
      .replace(/^\/[^/]+/, '')
      .replace(/\[+(?:\.\.\.)?(\w+)\]+/g, (_, name) => samples[name] ?? 'sample')
    if (page.startsWith('/site')) {
      return {
        path,
        rightful: operator,
        strangers: [site.http(null), logins.admin.at(operator.host)],
        tooLow: [],
      }
    }
    const tooLow = ROLES.slice(0, ROLES.indexOf(role)).map((lower) => logins[lower])
    return {
      path,
      rightful: logins[role],
      strangers: [site.http(own.slug), neighbour.at(host), operator.at(host)],
      tooLow,
    }
  }
  world = { own, other, callers, neighbour, operator }
})

test('every page sends strangers to sign in and refuses too low a role', async () => {
  expect(pages().length).toBeGreaterThan(20)
  for (const page of pages()) {
    const { path, rightful, strangers, tooLow } = world.callers(
      page,
      leastRole(page, /\/(new|edit|import)$/.test(page)),
    )
    for (const stranger of strangers) {
      const { status, headers, text } = await stranger.send(path)
      expect
        .soft([page, status, headers.location])
        .toEqual([page, 307, `/login?callbackUrl=${encodeURIComponent(path)}`])
      expect.soft(text, page).not.toContain('Guarded')
    }
    for (const user of tooLow) expect.soft([page, (await user.send(path)).status]).toEqual([page, 403])
    expect.soft([200, 404], page).toContain((await rightful.send(path)).status)
  }
})

test('every server action sends strangers to sign in and refuses too low a role', async () => {
  expect(actions().length).toBeGreaterThan(20)
  for (const { id, filename, exportedName, page } of actions()) {
    const name = `${filename} ${exportedName}`
    const { path, strangers, tooLow } = world.callers(page, leastRole(filename, true))
    const body = JSON.stringify(ARGUMENTS[exportedName] ?? ['jobs'])
    const call = (client) =>
      client.send(path, { headers: { 'next-action': id, origin: client.origin }, body })
    for (const stranger of strangers) {
      expect
        .soft([name, (await call(stranger)).headers['x-action-redirect']])
        .toEqual([name, expect.stringMatching(/^\/login\?/)])
    }
    for (const user of tooLow) expect.soft([name, (await call(user)).status]).toEqual([name, 403])
  }
})

test('every route handler is the API or is listed here', () => {
  expect(entries('/route').sort()).toEqual(
    [...PUBLIC_HANDLERS, ...CONSOLE_HANDLERS, '/api/v1/[[...path]]'].sort(),
  )
})

test("every API operation refuses no credential, another tenant's, and a viewer's for writing", async ({
  site,
}) => {
  const operations = await listOperations(site.platform.application)
  expect(operations.length).toBeGreaterThan(20)
  const tenants = new Map([[null, world.own]])
  const otherKey = await world.other.api()
  for (const { method, path, package: name } of operations) {
    if (!tenants.has(name)) tenants.set(name, await site.newTenant('sqlite', { package: name }))
    const anonymous = site.http(tenants.get(name).slug)
    const status = async (client) => {
      const address = path.replace(/{(\w+)}/g, (_, parameter) => SAMPLES[parameter] ?? '1')
      const call = { method, headers: { origin: client.origin }, ...(method.startsWith('P') && { json: {} }) }
      return (await client.send(address, call)).status
    }
    const operation = `${method} ${path}`
    expect.soft(await status(anonymous), operation).toBe(401)
    for (const stranger of [otherKey, world.neighbour, world.operator]) {
      expect.soft([401, 403], operation).toContain(await status(stranger.at(anonymous.host)))
    }
    if (method === 'GET' || path.endsWith('/datatables')) continue
    expect.soft(await status(await tenants.get(name).api('viewer')), operation).toBe(403)
  }
})
