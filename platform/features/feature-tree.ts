import { hasRole, type Role } from '@/platform/users/roles'

export interface FeatureNode {
  label: string
  /** On unless this is false. */
  default?: boolean
  /** The least role that may use it and its children. */
  role?: Role
  children?: FeatureTree
}

export type FeatureTree = Readonly<Record<string, FeatureNode>>

/** On or off by dotted path. A path that is not there is left to the next level. */
export type FeatureSettings = Readonly<Record<string, boolean>>

export interface FeatureLevels {
  plan: FeatureSettings
  tenant: FeatureSettings
  /** What the tenant's own admins have switched off. They can take away, never add. */
  switchedOff: readonly string[]
}

export interface ResolvedFeature {
  path: string
  label: string
  depth: number
  role: Role
  on: boolean
  /** Whether the operator's settings permit it, whatever the tenant's admins chose. */
  allowed: boolean
  /** The level that set this path itself. An ancestor that is off still overrules it. */
  source: 'default' | 'plan' | 'tenant' | 'admin'
}

/** The whole tree, parents before their children. */
export function resolveFeatures(
  tree: FeatureTree,
  levels: FeatureLevels,
  parent?: ResolvedFeature,
): ResolvedFeature[] {
  return Object.entries(tree).flatMap(([name, node]) => {
    const path = parent ? `${parent.path}.${name}` : name
    const setBy = (['tenant', 'plan'] as const).find((level) => Object.hasOwn(levels[level], path))
    const allowed =
      (parent?.allowed ?? true) && (setBy ? levels[setBy][path] === true : node.default !== false)
    const switchedOff = allowed && levels.switchedOff.includes(path)
    const inherited = parent?.role ?? 'viewer'
    const feature: ResolvedFeature = {
      path,
      label: node.label,
      depth: parent ? parent.depth + 1 : 0,
      role: node.role && hasRole(node.role, inherited) ? node.role : inherited,
      on: allowed && !switchedOff && (parent?.on ?? true),
      allowed,
      source: switchedOff ? 'admin' : (setBy ?? 'default'),
    }
    return [feature, ...resolveFeatures(node.children ?? {}, levels, feature)]
  })
}

/** One tenant's features. */
export class FeatureSet<Path extends string = string> {
  readonly #byPath: Map<string, ResolvedFeature>

  constructor(readonly all: readonly ResolvedFeature[]) {
    this.#byPath = new Map(all.map((feature) => [feature.path, feature]))
  }

  find(path: string): ResolvedFeature | undefined {
    return this.#byPath.get(path)
  }

  /** A path that nothing declares for this tenant, such as another package's, is off. */
  isOn(path: Path): boolean {
    return this.find(path)?.on ?? false
  }

  /** `controller.action` where that is declared, else the controller's own feature. */
  pathFor(controller: string, action: string): string {
    return this.#byPath.has(`${controller}.${action}`) ? `${controller}.${action}` : controller
  }
}
