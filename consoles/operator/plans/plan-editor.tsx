import type { ReactNode } from 'react'
import { FeatureTree } from '@/consoles/features/feature-tree'
import type { PlanFeature } from '@/platform/plans/plan-features'
import type { PlanSummary } from '@/platform/plans/plans'
import { routes } from '@/routes'
import { Card, Section } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { countOf } from '@/ui/format'
import { PageHeader } from '@/ui/page-header'
import { Switch } from '@/ui/switch'
import { LimitFields } from './limit-fields'

interface PlanEditorProps {
  plan: PlanSummary
  features: readonly PlanFeature[]
  /** Why it cannot be deleted, if it cannot. */
  inUse?: string
  actions: Record<'save' | 'remove', FormAction>
}

export function PlanEditor({ plan, features, inUse, actions }: PlanEditorProps): ReactNode {
  return (
    <>
      <PageHeader
        title={plan.label}
        description={`${countOf(plan.tenants, 'tenant')} on this plan. A change reaches them at once.`}
        back={{ href: routes.site.operator.plans(), label: 'Plans' }}
      />
      <Form action={actions.save} toastOnDone className="flex max-w-3xl flex-col gap-5">
        <Card
          title="Label and limits"
          description="A tenant that is over a lowered limit keeps its users, and cannot add more."
        >
          <FieldGrid>
            <TextField
              name="label"
              label="Label"
              defaultValue={plan.label}
              className="col-span-full"
              required
            />
            <LimitFields maxUsers={plan.maxUsers} rateLimit={plan.rateLimit} />
          </FieldGrid>
        </Card>
        <Section title="Features" description="A feature is on only if the one above it is on too.">
          <FeatureTree
            features={features}
            control={({ path, included }, name) => (
              <Switch name="feature" value={path} label={name} hideLabel defaultChecked={included} />
            )}
          />
        </Section>
        <FormActions>
          <SubmitButton>Save plan</SubmitButton>
          <span className="grow" />
          {inUse ? (
            <p className="text-[0.8125rem] text-muted">{inUse}</p>
          ) : (
            <ActionButton
              action={actions.remove}
              variant="danger-outline"
              confirm={{ title: `Delete the ${plan.label} plan?`, label: 'Delete' }}
            >
              Delete plan
            </ActionButton>
          )}
        </FormActions>
      </Form>
    </>
  )
}
