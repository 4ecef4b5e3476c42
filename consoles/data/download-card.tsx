import { Download as DownloadIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Download } from '@/platform/backup/download-tenant'
import { backupFileRoutes } from '@/routes/backup-files'
import { AnchorButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { formatBytes } from '@/ui/format'
import { Time } from '@/ui/time'

export function DownloadCard({
  download,
  prepare,
}: {
  download: Download | null
  prepare: FormAction
}): ReactNode {
  return (
    <Card title="Download your data">
      <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
        <p className="grow basis-64 text-muted">
          Every record, setting and user in one file of compressed JSON lines, without passwords, keys or
          other secrets.
          {download && (
            <span className="mt-1 block text-ink">
              Prepared on <Time value={download.preparedAt.toISOString()} />, and kept for an hour.
            </span>
          )}
        </p>
        <div className="flex flex-wrap gap-2">
          <ActionButton action={prepare}>{download ? 'Prepare again' : 'Prepare download'}</ActionButton>
          {download && (
            <AnchorButton variant="primary" href={backupFileRoutes.withoutSecrets()}>
              <DownloadIcon />
              Download ({formatBytes(download.bytes)})
            </AnchorButton>
          )}
        </div>
      </div>
    </Card>
  )
}
