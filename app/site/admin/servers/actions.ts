'use server'

import { enterOperator } from '@/app/guard'
import { startDrain } from '@/platform/move/drain-server'
import { addServer, removeServer, setServerOpen } from '@/platform/servers/servers'
import type { FormState } from '@/ui/form/form-state'
import { attemptChange } from '../attempt-change'

export async function add(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ name = '', url = '', open }) => {
    await addServer(acting, { name, url, open: Boolean(open) })
    return `Added ${name}.`
  })
}

export async function setOpen(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ name = '', open }) => {
    await setServerOpen(acting, name, Boolean(open))
    return `${name} is ${open ? 'open' : 'closed'} to new tenants.`
  })
}

export async function drain(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ name = '', server }) => {
    await startDrain(acting, name, { to: server || undefined })
    return `Draining ${name} has started.`
  })
}

export async function remove(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ name = '' }) => {
    await removeServer(acting, name)
    return `Removed ${name}.`
  })
}
