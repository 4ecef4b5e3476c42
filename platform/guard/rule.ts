import type { Principal } from '@/platform/auth/principal'
import { Problem } from '@/platform/errors/problem'
import type { Controllers, FeaturePath, Features } from '@/platform/extension/registry'
import { hasRole, type Role } from '@/platform/users/roles'

type ControllerAction = {
  [Name in keyof Controllers]: { controller: Name; action: keyof Controllers[Name] & string }
}[keyof Controllers]

/**
 * What a route asks of its caller, besides being signed in. The feature is given by its path, or derived from a
 * controller and action. The caller needs the feature's role, and `role` too where that is higher.
 */
export type Rule = { role?: Role } & ({ feature?: FeaturePath } | ControllerAction)

function refusal(
  rule: Rule,
  features: Features,
  { role }: Pick<Principal, 'role'>,
): 'off' | Role | undefined {
  const {
    controller,
    action = '',
    feature,
  } = rule as { controller?: string; action?: string; feature?: string }
  const path = controller === undefined ? feature : features.pathFor(controller, action)
  const found = path === undefined ? undefined : features.find(path)
  if (path !== undefined && !found?.on) return 'off'
  return [rule.role, found?.role].find((needed) => needed && !hasRole(role, needed))
}

export function permits(rule: Rule, features: Features, principal: Principal): boolean {
  return refusal(rule, features, principal) === undefined
}

/** A feature that is off does not exist, whatever the caller's role. */
export function enforce(rule: Rule, features: Features, principal: Principal): void {
  const refused = refusal(rule, features, principal)
  if (refused === 'off') throw new Problem('not-found', 'There is nothing at this address.')
  if (refused)
    throw new Problem('forbidden', `This needs the ${refused} role, and yours is ${principal.role}.`)
}

/** Whether the rule's feature is on, for whoever has the role. */
export function isOffered(rule: Rule, features: Features): boolean {
  return refusal(rule, features, { role: 'admin' }) !== 'off'
}
