'use server'

import { enterOperator } from '@/app/guard'
import { attemptChange, attemptOnTenant } from '@/app/site/admin/attempt-change'
import { startBackup } from '@/platform/backup/take-backup'
import { startMigration } from '@/platform/migrate/migrate-fleet'
import { startMove } from '@/platform/move/move-tenant'
import { dropOldCopy } from '@/platform/move/old-copies'
import type { FormState } from '@/ui/form/form-state'

export async function backUp(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant) => {
    await startBackup(acting, tenant)
    return 'The backup has started.'
  })
}

export async function move(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { server = '' }) => {
    await startMove(acting, tenant, server)
    return 'The move has started.'
  })
}

export async function migrate(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant) => {
    await startMigration(acting, { tenant })
    return 'The migration has started.'
  })
}

export async function dropCopy(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ id = '' }) => {
    await dropOldCopy(acting, id)
    return 'The old copy is dropped.'
  })
}
