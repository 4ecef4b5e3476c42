'use server'

import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { enterOperator } from '@/app/guard'
import { createTenantWithAdmin } from '@/platform/tenants/create-with-admin'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'

export async function create(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attempt(
    form,
    async ({ name = '', slug = '', plan, server, package: folder, email = '', password = '' }) => {
      const chosen = { plan, server: server || undefined, package: folder || undefined }
      await createTenantWithAdmin(acting, { name, slug, email, password, ...chosen })
      await acting.platform.catalog.settled()
      redirect(routes.site.operator.tenant.overview({ slug }))
    },
  )
}
