import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import type { ResolvedFeature } from '@/platform/features/feature-tree'
import { Card } from '@/ui/card'

type Row = Pick<ResolvedFeature, 'path' | 'label' | 'depth'>

interface FeatureTreeProps<F extends Row> {
  /** Parents before their children, as `resolveFeatures` gives them. */
  features: readonly F[]
  /** What stands at the end of a row. `name`, such as "Jobs: Export", tells its control from the others. */
  control: (feature: F, name: string) => ReactNode
  /** Stands before the control, to say why the feature is as it is. */
  note?: (feature: F) => ReactNode
}

function lineage<F extends Row>(features: readonly F[], { path }: F): F[] {
  return features.filter((other) => `${path}.`.startsWith(`${other.path}.`))
}

function Branch<F extends Row>({ feature, ...tree }: FeatureTreeProps<F> & { feature: F }): ReactNode {
  const { features, control, note } = tree
  const name = lineage(features, feature)
    .map(({ label }) => label)
    .join(': ')
  const children = features.filter(
    ({ path, depth }) => depth === feature.depth + 1 && path.startsWith(`${feature.path}.`),
  )
  return (
    <li>
      <div
        className="flex min-h-11 items-center gap-3 py-1.5 pr-4"
        style={{ paddingLeft: `${1 + feature.depth * 1.25}rem` }}
      >
        <div className="flex min-w-0 grow flex-wrap items-center gap-x-2.5 gap-y-0.5">
          <span className={clsx('wrap-anywhere', feature.depth === 0 && 'font-semibold')}>
            {feature.label}
          </span>
          <code className="grow text-xs wrap-anywhere text-muted">{feature.path}</code>
          {note?.(feature)}
        </div>
        <div className="shrink-0">{control(feature, name)}</div>
      </div>
      {children.length > 0 && (
        <ul className="-mt-1 pb-1.5 [&>li>div]:min-h-9">
          {children.map((child) => (
            <Branch key={child.path} feature={child} {...tree} />
          ))}
        </ul>
      )}
    </li>
  )
}

/** The features as nested lists, for a tenant's admins, the operator and plans alike. */
export function FeatureTree<F extends Row>(props: FeatureTreeProps<F>): ReactNode {
  return (
    <Card flush>
      <ul aria-label="Features" className="divide-y divide-line">
        {props.features
          .filter(({ depth }) => depth === 0)
          .map((feature) => (
            <Branch key={feature.path} feature={feature} {...props} />
          ))}
      </ul>
    </Card>
  )
}
