import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { listRoutes } from '@/routes/list-routes'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { EmptyState } from '@/ui/empty-state'
import { PageHeader } from '@/ui/page-header'
import { nouns } from './record'

/** Stands in for a list whose URL holds a query that was refused. */
export function UnreadableView({ resource, cause }: { resource: Resource; cause: string }): ReactNode {
  return (
    <>
      <PageHeader title={resource.label.many} />
      <Card className="wrap-anywhere">
        <EmptyState
          icon={<SearchX />}
          title="This view cannot be shown"
          description={cause}
          action={
            <LinkButton
              href={listRoutes(`/${resource.name}`).list()}
            >{`Show all ${nouns(resource).many}`}</LinkButton>
          }
        />
      </Card>
    </>
  )
}
