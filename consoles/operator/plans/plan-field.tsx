import type { ReactNode } from 'react'
import type { Plan } from '@/platform/tenants/tenant'
import { SelectField } from '@/ui/form/fields'

interface PlanFieldProps {
  plans: readonly Plan[]
  chosen: string
  label?: string
}

export function PlanField({ plans, chosen, label = 'Plan' }: PlanFieldProps): ReactNode {
  const options = plans.map((plan) => ({ value: plan.name, label: plan.label }))
  return <SelectField name="plan" label={label} options={options} defaultValue={chosen} />
}
