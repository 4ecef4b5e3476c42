import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { resourceRoutes } from '@/routes/list-routes'
import { Link } from '@/ui/link'
import { titleOf, type AnyRecord } from './record'

export function RecordLink({ resource, record }: { resource: Resource; record: AnyRecord }): ReactNode {
  const title = titleOf(resource, record)
  return (
    <Link
      href={resourceRoutes(`/${resource.name}`).show({ id: record.id })}
      title={title}
      className="block truncate rounded-xs py-1 font-medium -outline-offset-2 hover:text-link hover:underline"
    >
      {title}
    </Link>
  )
}
