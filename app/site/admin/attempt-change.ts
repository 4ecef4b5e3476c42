import { refresh } from 'next/cache'
import { attempt } from '@/app/attempt'
import type { Acting } from '@/platform/platform'
import { requireTenant } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import type { FormState } from '@/ui/form/form-state'

type Values = Record<string, string>

/** `attempt` for work that says what it did, after which the page is drawn again. */
export function attemptChange(form: FormData, work: (values: Values) => Promise<string>): Promise<FormState> {
  return attempt(form, async (values) => {
    const message = await work(values)
    refresh()
    return { message }
  })
}

/** Forms name their tenant by id: a page left open must not act on another tenant that has since got its slug. */
export function attemptOnTenant(
  { platform }: Acting,
  id: string,
  form: FormData,
  work: (tenant: Tenant, values: Values) => Promise<string>,
): Promise<FormState> {
  return attemptChange(form, async (values) => work(await requireTenant(platform, id), values))
}
