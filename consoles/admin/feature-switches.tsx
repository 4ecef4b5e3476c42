import { Lock } from 'lucide-react'
import type { ReactNode } from 'react'
import { FeatureSwitch } from '@/consoles/features/feature-switch'
import { FeatureTree } from '@/consoles/features/feature-tree'
import type { ResolvedFeature } from '@/platform/features/feature-tree'
import type { Features } from '@/platform/extension/registry'
import type { FormAction } from '@/ui/form/form-state'

export function FeatureSwitches({ features, action }: { features: Features; action: FormAction }): ReactNode {
  const parentOf = ({ path }: ResolvedFeature): ResolvedFeature | undefined =>
    features.find(path.split('.').slice(0, -1).join('.'))

  function note(feature: ResolvedFeature): ReactNode {
    if (feature.allowed || parentOf(feature)?.allowed === false) return null
    return (
      <span className="flex items-center gap-1.5 text-xs text-muted">
        <Lock className="size-3" />
        {feature.source === 'tenant' ? 'Turned off by the operator' : 'Not in your plan'}
      </span>
    )
  }

  return (
    <div className="max-w-3xl">
      <FeatureTree
        features={features.all}
        note={note}
        control={(feature, name) => (
          <FeatureSwitch
            name={name}
            path={feature.path}
            on={feature.on}
            disabled={!feature.allowed || parentOf(feature)?.on === false}
            action={action}
          />
        )}
      />
    </div>
  )
}
