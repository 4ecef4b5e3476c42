import { clsx } from 'clsx'
import { FileSpreadsheet } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { megabytes, TRANSFER_LIMITS } from '@/platform/transfer/limits'
import { editableFields } from '@/resources/screens/record'
import { buttonClass } from '@/ui/button'
import { Card } from '@/ui/card'
import { EmptyState } from '@/ui/empty-state'
import { useHydrated } from '@/ui/use-hydrated'

export function FilePicker({
  resource,
  onChoose,
}: {
  resource: Resource
  onChoose: (file: File) => void
}): ReactNode {
  const hydrated = useHydrated()
  const [over, setOver] = useState(false)
  const take = (files: FileList | null): void => {
    if (files?.[0]) onChoose(files[0])
  }
  const columns = editableFields(resource).map(([, { label, required }]) =>
    required ? `${label} (required)` : label,
  )
  return (
    <Card
      footer={
        <p className="text-muted">{`Columns: ${columns.join(', ')}. Other headings can be matched next.`}</p>
      }
    >
      <div
        className={clsx('rounded-lg border border-dashed border-line-strong', over && 'bg-brand-tint')}
        onDragOver={(event) => {
          event.preventDefault()
          setOver(true)
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault()
          setOver(false)
          take(event.dataTransfer.files)
        }}
      >
        <EmptyState
          icon={<FileSpreadsheet />}
          title="Drop a file here"
          description={`CSV or TSV up to ${megabytes(TRANSFER_LIMITS.fileBytes)}, or an Excel workbook (xlsx) up to ${megabytes(TRANSFER_LIMITS.xlsxFileBytes)}.`}
          action={
            <label
              className={buttonClass({
                variant: 'primary',
                className: 'cursor-pointer outline-offset-2 outline-link has-focus-visible:outline-2',
              })}
            >
              Choose a file
              <input
                type="file"
                accept=".csv,.tsv,.txt,.xlsx"
                className="sr-only"
                disabled={!hydrated}
                onChange={(event) => take(event.target.files)}
              />
            </label>
          }
        />
      </div>
    </Card>
  )
}
