'use server'

import { refresh } from 'next/cache'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { removeHost, setPrimaryHost } from '@/platform/hosts/custom-hosts'
import { claimHost, proveHost } from '@/platform/hosts/host-claims'
import { normalizeHost } from '@/platform/hosts/host-name'
import { siblingUrl, subdomainOf } from '@/platform/hosts/public-url'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'

export async function claim(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ host = '' }) => {
    const claimed = await claimHost(context, context.tenant, host)
    refresh()
    return { message: `Now publish the TXT record for ${claimed.host}.` }
  })
}

export async function prove(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ host = '' }) => {
    const proven = await proveHost(context, context.tenant, host)
    refresh()
    return { message: `${proven} now serves this site.` }
  })
}

export async function makePrimary(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ host = '' }) => {
    await setPrimaryHost(context, context.tenant, host)
    refresh()
    return { message: `Links now use ${host}.` }
  })
}

export async function remove(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  const { platform, tenant } = context
  return attempt(form, async ({ host = '' }) => {
    const removed = await removeHost(context, tenant, host)
    const incoming = await headers()
    if (removed === normalizeHost(incoming.get('host') ?? ''))
      redirect(siblingUrl(incoming, subdomainOf(platform.settings, tenant.slug), routes.admin.hosts()))
    refresh()
    return { message: `${removed} is removed.` }
  })
}
