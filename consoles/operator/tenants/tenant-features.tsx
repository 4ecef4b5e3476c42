import type { ReactNode } from 'react'
import { FeatureTree } from '@/consoles/features/feature-tree'
import type { ResolvedFeature } from '@/platform/features/feature-tree'
import type { PlanFeature } from '@/platform/plans/plan-features'
import type { Tenant } from '@/platform/tenants/tenant'
import { Badge } from '@/ui/badge'
import { Section } from '@/ui/card'
import type { FormAction } from '@/ui/form/form-state'
import { ChoiceSelect } from '../choice-select'

interface TenantFeaturesProps {
  tenant: Tenant
  features: readonly ResolvedFeature[]
  inPlan: readonly PlanFeature[]
  action: FormAction
}

export function TenantFeatures({ tenant, features, inPlan, action }: TenantFeaturesProps): ReactNode {
  const planHas = (path: string): boolean =>
    inPlan.some((feature) => feature.path === path && feature.included)

  function outcome({ path, on, source }: ResolvedFeature): ReactNode {
    if (on) return <Badge tone="success">On</Badge>
    if (source === 'admin') return <Badge tone="warning">Off, by its admins</Badge>
    return <Badge>{(tenant.features[path] ?? planHas(path)) ? 'Off, with its parent' : 'Off'}</Badge>
  }

  return (
    <Section
      title="Features"
      description={`A choice made here outranks the ${tenant.plan.label} plan, and takes effect at once.`}
      className="max-w-4xl"
    >
      <FeatureTree
        features={features}
        note={outcome}
        control={({ path }, name) => (
          <ChoiceSelect
            label={name}
            action={action}
            values={{ path }}
            chosen={Object.hasOwn(tenant.features, path) ? (tenant.features[path] ? 'on' : 'off') : 'plan'}
            options={[
              { value: 'plan', label: `As plan (${planHas(path) ? 'on' : 'off'})` },
              { value: 'on', label: 'On' },
              { value: 'off', label: 'Off' },
            ]}
          />
        )}
      />
    </Section>
  )
}
