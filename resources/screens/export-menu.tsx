import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Query } from '@/platform/query/query'
import { formatQueryString } from '@/platform/query/query-string'
import type { Resource } from '@/platform/resource/resource'
import { transferRoutes } from '@/routes/transfer'
import { AnchorButton } from '@/ui/button'
import { countOf } from '@/ui/format'
import { Menu } from '@/ui/menu'
import { nouns } from './record'

const FORMATS = { csv: 'CSV file', xlsx: 'Excel workbook' }

interface ExportMenuProps {
  resource: Resource
  query: Query
  total: number
}

/** Downloads every row that the view's search and filters match, in its order. */
export function ExportMenu({ resource, query, total }: ExportMenuProps): ReactNode {
  const { one, many } = nouns(resource)
  const href = (format: string): string =>
    transferRoutes.export(
      { resource: resource.name },
      new URLSearchParams([['format', format], ...formatQueryString(resource, query)]),
    )
  return (
    <Menu
      trigger={
        <>
          <Download />
          Export
        </>
      }
    >
      <p className="px-2 py-1.5 text-xs text-muted">{`${countOf(total, one, many)} in this view`}</p>
      {Object.entries(FORMATS).map(([format, label]) => (
        <AnchorButton key={format} variant="menu" href={href(format)}>
          {label}
        </AnchorButton>
      ))}
    </Menu>
  )
}
