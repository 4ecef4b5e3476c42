import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { TRANSFER_LIMITS } from '@/platform/transfer/limits'
import type { ReadOptions } from '@/platform/transfer/options'
import type { ImportPreview } from '@/platform/transfer/preview-import'
import { FieldValue } from '@/resources/field-value'
import { editableFields } from '@/resources/screens/record'
import { Card } from '@/ui/card'

interface PreviewTableProps {
  resource: Resource
  preview: ImportPreview
  options: ReadOptions
  onChange: (options: ReadOptions) => void
}

/** A field comes from one column, so giving it to this one takes it from any other. */
function remapped(mapping: ReadOptions['mapping'] = {}, index: number, field: string | null): ReadOptions {
  const others = Object.entries(mapping).map(
    ([column, taken]) => [column, taken === field ? null : taken] as const,
  )
  return { mapping: { ...Object.fromEntries(others), [index]: field } }
}

function HeaderRow({ preview, options, onChange }: PreviewTableProps): ReactNode {
  const length = Math.max(TRANSFER_LIMITS.headerRows, preview.headerRow) + 1
  return (
    <label className="flex items-center gap-2 whitespace-nowrap text-muted">
      Headings
      <select
        className="control w-auto"
        value={options.headerRow ?? preview.headerRow}
        onChange={(event) => onChange({ headerRow: Number(event.target.value), mapping: undefined })}
      >
        {Array.from({ length }, (_, row) => (
          <option key={row} value={row}>
            {row === 0 ? 'None' : `Row ${row}`}
          </option>
        ))}
      </select>
    </label>
  )
}

export function PreviewTable(props: PreviewTableProps): ReactNode {
  const { resource, preview, options, onChange } = props
  const { columns, rows, faults } = preview
  const { mapping = {} } = options
  return (
    <Card
      flush
      title="Preview"
      description="Match each column to a field. Rows without faults are shown as they will be stored."
      actions={<HeaderRow {...props} />}
    >
      <div
        role="group"
        aria-label="First rows"
        tabIndex={0}
        className="relative overflow-x-auto -outline-offset-2"
      >
        <table className="w-full">
          <thead className="bg-subtle text-left">
            <tr>
              <th scope="col" className="w-12 py-2 pl-4 align-top text-xs font-medium text-muted">
                Row
              </th>
              {columns.map(({ index, header, field }) => (
                <th key={index} scope="col" className="max-w-64 min-w-40 px-3 py-2 font-normal">
                  <p className="mb-1 truncate text-xs font-medium text-muted">{header}</p>
                  <select
                    aria-label={`Field for ${header}`}
                    className="control"
                    value={(index in mapping ? mapping[index] : field) ?? ''}
                    onChange={(event) => onChange(remapped(mapping, index, event.target.value || null))}
                  >
                    <option value="">Do not import</option>
                    {editableFields(resource).map(([name, { label }]) => (
                      <option key={name} value={name}>
                        {label}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ row, cells, values }) => (
              <tr key={row} className="h-9 border-t border-line">
                <th scope="row" className="pl-4 text-left font-normal text-muted tabular-nums">
                  {row}
                </th>
                {columns.map(({ index, field: name }) => {
                  const field = name === null ? undefined : resource.fields[name]
                  const atFault = faults.some(
                    (fault) => fault.row === row && name !== null && fault.field === name,
                  )
                  return (
                    <td
                      key={index}
                      className={clsx(
                        'max-w-64 truncate px-3',
                        !field && 'text-muted line-through',
                        atFault && 'bg-danger-tint text-danger',
                      )}
                    >
                      {field && name && values ? (
                        <FieldValue field={field} value={values[name] ?? null} />
                      ) : (
                        cells[index]
                      )}
                    </td>
                  )
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  )
}
