import { loadPackage, type Application } from '@/platform/extension/application'
import { resolveFeatures, type FeatureSettings } from '@/platform/features/feature-tree'
import { featureTree } from '@/platform/features/tenant-features'

export interface PlanFeature {
  path: string
  label: string
  depth: number
  /** This path's own setting. An ancestor that is not included still overrules it. */
  included: boolean
}

/** Every feature that a plan can speak of, the packages' too, parents before their children. */
export async function planFeatures(
  application: Application,
  settings: FeatureSettings = {},
): Promise<PlanFeature[]> {
  // A package that fails to load stops its own tenants, and must not stop the plans from being edited.
  const packages = await Promise.all(
    Object.keys(application.packages).map((name) => loadPackage(application, name).catch(() => ({}))),
  )
  const tree = featureTree(application, ...packages)
  const all = resolveFeatures(tree, { plan: settings, tenant: {}, switchedOff: [] })
  return all.map(({ path, label, depth }) => {
    const ancestors = all.filter((other) => path.startsWith(`${other.path}.`))
    const tenant = Object.fromEntries(ancestors.map((ancestor) => [ancestor.path, true]))
    const alone = resolveFeatures(tree, { plan: settings, tenant, switchedOff: [] })
    return { path, label, depth, included: alone.some((feature) => feature.path === path && feature.on) }
  })
}

/** Settings with these choices made. Only what departs from a feature's default is kept. */
export function withChoices(
  defaults: readonly PlanFeature[],
  current: FeatureSettings,
  choices: FeatureSettings,
): FeatureSettings {
  const isDefault = (path: string, on: boolean): boolean =>
    defaults.some((feature) => feature.path === path && feature.included === on)
  return Object.fromEntries(
    Object.entries({ ...current, ...choices }).filter(([path, on]) => !isDefault(path, on)),
  )
}
