import type { ComponentType } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { ResourceDetail, type ResourceDetailProps } from './screens/resource-detail'
import { ResourceForm, type ResourceFormProps } from './screens/resource-form'
import { ResourceImport, type ResourceImportProps } from './screens/resource-import'
import { ResourceList, type ResourceListProps } from './screens/resource-list'

export interface ScreenProps<R extends Resource> {
  list: ResourceListProps<R>
  form: ResourceFormProps<R>
  detail: ResourceDetailProps<R>
  import: ResourceImportProps<R>
}

/** The entries of `ViewProps` for one resource: `jobs.list`, `jobs.form` and so on. */
export type ResourceViewProps<R extends Resource> = {
  [Screen in keyof ScreenProps<R> as `${R['name']}.${Screen}`]: ScreenProps<R>[Screen]
}

type ResourceViews<R extends Resource> = {
  [Name in keyof ResourceViewProps<R>]: ComponentType<ResourceViewProps<R>[Name]>
}

/** The generic screens under a resource's view names. */
export function resourceViews<R extends Resource>({ name }: R): ResourceViews<R> {
  const screens = { list: ResourceList, form: ResourceForm, detail: ResourceDetail, import: ResourceImport }
  const named = Object.entries(screens).map(([screen, view]) => [`${name}.${screen}`, view])
  return Object.fromEntries(named) as ResourceViews<R>
}
