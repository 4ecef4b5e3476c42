import type { ReactNode } from 'react'
import type { Plan } from '@/platform/tenants/tenant'
import { TextField } from '@/ui/form/fields'

export function LimitFields({ maxUsers, rateLimit }: Pick<Plan, 'maxUsers' | 'rateLimit'>): ReactNode {
  return (
    <>
      <TextField
        name="maxUsers"
        label="Users"
        inputMode="numeric"
        placeholder="No limit"
        defaultValue={maxUsers ?? ''}
        hint="Enabled users of each tenant."
      />
      <TextField
        name="rateLimit"
        label="API requests a minute"
        inputMode="numeric"
        placeholder="No limit"
        defaultValue={rateLimit || ''}
        hint="For each tenant, over all its keys."
      />
    </>
  )
}
