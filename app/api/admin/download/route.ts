import { asAdmin } from '@/app/api/console-guard'
import { fileReply } from '@/platform/api/file-reply'
import { audit } from '@/platform/audit/audit'
import { findDownload } from '@/platform/backup/download-tenant'
import { Problem } from '@/platform/errors/problem'

export function GET(request: Request): Promise<Response> {
  return asAdmin(request, async (context) => {
    const { platform, tenant } = context
    const download = await findDownload(platform, tenant)
    if (!download) throw new Problem('not-found', 'No download is ready. Prepare one on the Backups page.')
    const reply = await fileReply(download.path, download.fileName, 'application/gzip')
    await audit(context, tenant.id, 'backup.download', 'Downloaded all the data')
    return reply
  })
}
