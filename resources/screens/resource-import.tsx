import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { listRoutes } from '@/routes/list-routes'
import { PageHeader } from '@/ui/page-header'
import { ImportSteps } from './import/import-steps'
import { nouns } from './record'

export interface ResourceImportProps<R extends Resource> {
  resource: R
  /** Slot: between the heading and the file. */
  children?: ReactNode
}

export function ResourceImport<R extends Resource>({
  resource,
  children,
}: ResourceImportProps<R>): ReactNode {
  return (
    <>
      <PageHeader
        title={`Import ${nouns(resource).many}`}
        description="Each row becomes a new record. If any row has a fault, nothing is imported."
        back={{ href: listRoutes(`/${resource.name}`).list(), label: resource.label.many }}
      />
      {children}
      <ImportSteps resource={resource} />
    </>
  )
}
