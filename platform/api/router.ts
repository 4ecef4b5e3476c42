import { Hono } from 'hono'
import type { Application } from '@/platform/extension/application'
import type { TenantPackage } from '@/platform/extension/definitions'
import { admit } from '@/platform/guard/admit'
import { enforce, isOffered } from '@/platform/guard/rule'
import type { Incoming } from '@/platform/guard/selectors'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { countRequest } from '@/platform/limits/rate-limit'
import type { Platform } from '@/platform/platform'
import type { Operation } from './operation'
import { operationsOf } from './operations'
import { nothingHere, perform } from './perform'
import { errorReply, problemBody, problemReply } from './replies'

/** An authenticated request. */
export interface Routed extends Incoming {
  platform: Platform
  /** Below `/api/v1`, as it arrived. */
  path: string
  search: URLSearchParams
}

type Router = Hono<{ Bindings: Routed }>

function patternOf({ path }: Operation): string {
  return path.replace(/{(\w+)\*}/, ':$1{.+}').replace(/\/{(\w+)}/g, '/:$1')
}

/** `/jobs/export` comes before `/jobs/{id}`, whoever declared which first. */
function fixedFirst(a: Operation, b: Operation): number {
  return a.path.split('{').length - b.path.split('{').length
}

/** The routes of one package's tenants. */
export function buildRouter(application: Application, tenantPackage: TenantPackage): Router {
  const router: Router = new Hono<{ Bindings: Routed }>({ getPath: (_, options) => options?.env?.path ?? '' })
  const operations = operationsOf(application, tenantPackage).sort(fixedFirst)

  async function enter(request: Routed, { rule, forScreens }: Operation): Promise<TenantContext> {
    if (forScreens && request.principal.kind === 'user') return admit(application, request, rule)
    const context = await admit(application, request, { feature: 'api' })
    await countRequest(request.platform, context.tenant)
    enforce(rule, context.features, context.principal)
    return context
  }

  for (const operation of operations) {
    router.on(operation.method, patternOf(operation), async ({ env, req }) =>
      perform(operation, await enter(env, operation), {
        request: req.raw,
        params: req.param(),
        path: env.path,
        search: env.search,
      }),
    )
  }
  for (const pattern of new Set(operations.map(patternOf))) {
    router.all(pattern, async ({ env, req }) => {
      const { features } = await admit(application, env, { feature: 'api' })
      const Allow = operations
        .filter((each) => patternOf(each) === pattern && isOffered(each.rule, features))
        .filter(({ params }) => params?.safeParse(req.param()).success ?? true)
        .map(({ method }) => method.toUpperCase())
        .join(', ')
      if (Allow === '') throw nothingHere()
      return problemReply(problemBody(405, `This address takes ${Allow}.`), { Allow })
    })
  }
  router.notFound(async ({ env }) => {
    await admit(application, env, { feature: 'api' })
    throw nothingHere()
  })
  router.onError((error, { env }) => errorReply(env.platform, error))
  return router
}
