import { z } from 'zod'
import { asOperator } from '@/app/api/console-guard'
import { checkConfirmation } from '@/app/confirmation'
import { MAX_UPLOAD_BYTES, UPLOAD_TOO_LARGE } from '@/consoles/data/upload-limit'
import { jsonReply } from '@/platform/api/replies'
import { readHeader } from '@/platform/backup/format/read-backup'
import { startRestore, startRestoreAsNew } from '@/platform/backup/restore-tenant'
import { parseInput } from '@/platform/errors/parse-input'
import { invalidField, isProblem, Problem } from '@/platform/errors/problem'
import type { Started } from '@/platform/operations/start-operation'
import type { Acting } from '@/platform/platform'
import { chooseServer } from '@/platform/servers/servers'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { checkSlugFree, slugSchema } from '@/platform/tenants/tenant-input'
import { uploadFolder } from '@/platform/transfer/upload-folder'
import { spool } from '@/resources/api/receive-upload'

type Values = Record<string, string | undefined>

/** Made before the file is taken in, so that what can be refused without it is refused at once. */
type Restore = (path: string) => Promise<Started<unknown>>

async function inPlace(acting: Acting, id: string, values: Values): Promise<Restore> {
  const tenant = await requireTenant(acting.platform, id)
  checkConfirmation(tenant, values.confirmation)
  const fromOtherTenant = Boolean(values.fromOtherTenant)
  return async (path) => {
    const origin = (await readHeader(path)).tenant
    if (origin && origin.id !== tenant.id && !fromOtherTenant)
      throw invalidField('fromOtherTenant', `This is a backup of another tenant, ${origin.slug}.`)
    return startRestore(acting, tenant, path, { fromOtherTenant })
  }
}

async function asNew(acting: Acting, values: Values): Promise<Restore> {
  const { slug } = parseInput(z.object({ slug: slugSchema }), { slug: values.slug ?? '' })
  await checkSlugFree(acting.platform.catalog.db, slug)
  const { name: server } = await chooseServer(acting.platform, values.server || undefined)
  return (path) => startRestoreAsNew(acting, slug, path, { server })
}

/** The body is a backup. The query names a `tenant` to replace, or the `slug` of a new one. */
export function POST(request: Request): Promise<Response> {
  return asOperator(request, async (acting) => {
    const values: Values = Object.fromEntries(new URL(request.url).searchParams)
    const restore = await (values.tenant ? inPlace(acting, values.tenant, values) : asNew(acting, values))
    const upload = await spool(uploadFolder(acting.platform), request, MAX_UPLOAD_BYTES).catch(
      (error: unknown) => {
        throw isProblem(error, 'too-large') ? new Problem('too-large', UPLOAD_TOO_LARGE) : error
      },
    )
    const starting = restore(upload.path)
    void starting
      .then(({ finished }) => finished)
      .finally(() => upload.remove())
      .catch(() => undefined)
    return jsonReply(JSON.stringify({ operation: (await starting).id }), 202)
  })
}
