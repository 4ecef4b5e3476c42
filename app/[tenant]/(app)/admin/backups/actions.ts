'use server'

import { refresh } from 'next/cache'
import { attempt } from '@/app/attempt'
import { checkConfirmation } from '@/app/confirmation'
import { enterTenant } from '@/app/guard'
import { startDownload } from '@/platform/backup/download-tenant'
import { startRollback } from '@/platform/backup/restore-tenant'
import { deleteBackup, requireBackup } from '@/platform/backup/stored-backups'
import { startBackup } from '@/platform/backup/take-backup'
import { Problem } from '@/platform/errors/problem'
import type { ActingContext } from '@/platform/guard/acting-context'
import { countAttempt } from '@/platform/limits/throttle'
import type { FormState } from '@/ui/form/form-state'

const AN_HOUR = { attempts: 10, seconds: 3600 }

/** Each kind of work reads every row, so it is counted for the tenant. One that does not start is not. */
async function throttled(
  { platform, tenant }: ActingContext,
  name: string,
  start: () => Promise<unknown>,
): Promise<void> {
  const refund = await countAttempt(platform, { name, ...AN_HOUR }, tenant.id)
  await start().catch(async (error: unknown) => {
    await refund()
    throw error
  })
  refresh()
}

export async function backUp(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, () => throttled(context, 'backup', () => startBackup(context, context.tenant)))
}

export async function prepareDownload(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, () => throttled(context, 'download', () => startDownload(context, context.tenant)))
}

export async function rollBack(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ id = '', confirmation }) => {
    checkConfirmation(context.tenant, confirmation)
    await throttled(context, 'rollback', () => startRollback(context, context.tenant, id))
    return { message: 'The roll-back has started.' }
  })
}

/** Manual ones only, so that whoever gets hold of an admin's login cannot leave the tenant with no way back. */
export async function remove(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ id = '' }) => {
    const { reason } = await requireBackup(context.platform, id, context.tenant.id)
    if (reason !== 'manual') throw new Problem('forbidden', 'Only a manual backup can be deleted.')
    await deleteBackup(context, id, context.tenant.id)
    refresh()
    return { message: 'The backup is deleted.' }
  })
}
