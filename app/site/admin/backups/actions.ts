'use server'

import { redirect } from 'next/navigation'
import { checkConfirmation } from '@/app/confirmation'
import { enterOperator } from '@/app/guard'
import { startRestoreAsNew, startRollback } from '@/platform/backup/restore-tenant'
import { backupPath, deleteBackup, requireBackup } from '@/platform/backup/stored-backups'
import { startCatalogBackup } from '@/platform/backup/take-backup'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'
import { attemptChange } from '../attempt-change'

export async function backUpCatalog(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async () => {
    await startCatalogBackup(acting)
    return 'The backup has started.'
  })
}

export async function restore(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ id = '', confirmation }) => {
    const { realm } = await requireBackup(acting.platform, id)
    const tenant = await requireTenant(acting.platform, realm)
    checkConfirmation(tenant, confirmation)
    await startRollback(acting, tenant, id)
    return 'The restore has started.'
  })
}

export async function restoreAsNew(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ id = '', slug = '', server }) => {
    const path = backupPath(acting.platform, await requireBackup(acting.platform, id))
    await startRestoreAsNew(acting, slug, path, { server: server || undefined })
    redirect(routes.site.operator.operations.list())
  })
}

export async function remove(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ id = '' }) => {
    await deleteBackup(acting, id)
    return 'The backup is deleted.'
  })
}
