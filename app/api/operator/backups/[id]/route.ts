import { basename } from 'node:path'
import { asOperator } from '@/app/api/console-guard'
import { fileReply } from '@/platform/api/file-reply'
import { audit } from '@/platform/audit/audit'
import { backupPath, requireBackup } from '@/platform/backup/stored-backups'
import { OPERATOR_REALM } from '@/platform/users/realm'

export function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return asOperator(request, async (acting) => {
    const backup = await requireBackup(acting.platform, (await params).id)
    const reply = await fileReply(
      backupPath(acting.platform, backup),
      basename(backup.file),
      'application/gzip',
    )
    const summary = `Downloaded the backup of ${backup.subject} from ${backup.createdAt.toISOString()}`
    await audit(acting, OPERATOR_REALM, 'backup.download', summary)
    return reply
  })
}
