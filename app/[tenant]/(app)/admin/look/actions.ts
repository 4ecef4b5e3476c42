'use server'

import { refresh } from 'next/cache'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { saveLook } from '@/platform/theme/save-look'
import type { FormState } from '@/ui/form/form-state'

export async function changeLook(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ name, title, brand, ground, font, headingFont, removeLogo }) => {
    const file = form.get('logo')
    // An input with no file chosen sends an empty one.
    const upload =
      file instanceof File && file.size > 0 ? new Uint8Array(await file.arrayBuffer()) : undefined
    const logo = upload ?? (removeLogo ? null : undefined)
    await saveLook(context, context.tenant, { name, title, brand, ground, font, headingFont, logo })
    refresh()
    return { message: 'The look is saved.' }
  })
}
