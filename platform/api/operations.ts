import { loadPackage, type Application } from '@/platform/extension/application'
import type { TenantPackage } from '@/platform/extension/definitions'
import type { Rule } from '@/platform/guard/rule'
import { API_BASE } from '@/routes/api'
import type { Method, Operation } from './operation'

export interface ListedOperation {
  method: Uppercase<Method>
  /** From the root, such as `/api/v1/jobs/{id}`. */
  path: string
  rule: Rule
  /** Null for one that every tenant has. */
  package: string | null
}

/** As OpenAPI writes it. */
export function documentedPath({ path }: Operation): string {
  return path.replace('*}', '}')
}

/** What a package's tenants have. A package's operation replaces a module's with the same method and path. */
export function operationsOf(application: Application, tenantPackage: TenantPackage): Operation[] {
  const all = [...application.modules, tenantPackage].flatMap((part) => part.api ?? [])
  const byAddress = new Map(all.map((each) => [`${each.method} ${each.path.replace(/{.*?}/g, '{}')}`, each]))
  return [...byAddress.values()]
}

/** Every operation of every module and package. */
export async function listOperations(application: Application): Promise<ListedOperation[]> {
  const listed = (operations: readonly Operation[], name: string | null): ListedOperation[] =>
    operations.map((operation) => ({
      method: operation.method.toUpperCase() as Uppercase<Method>,
      path: API_BASE + documentedPath(operation),
      rule: operation.rule,
      package: name,
    }))
  const ofPackages = Object.keys(application.packages).map(async (name) =>
    listed((await loadPackage(application, name)).api ?? [], name),
  )
  return [...listed(operationsOf(application, {}), null), ...(await Promise.all(ofPackages)).flat()]
}
