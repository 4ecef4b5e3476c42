import type { ComponentType, ReactNode } from 'react'
import type { FeaturePath } from './registry'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Role } from '@/platform/users/roles'
import { nonEmpty } from '@/routes/define-route'

export interface PageRequest {
  /** The path's `:name` segments, decoded. */
  params: Readonly<Record<string, string>>
  query: Readonly<Record<string, string | undefined>>
}

/** What a page's form may do. Its caller must pass the page's guard as well as this one. */
export interface PageAction {
  feature?: FeaturePath
  /** `member` unless given, so that a viewer changes nothing by oversight. */
  role?: Role
  /** `values` and `params` come from the browser: validate them. A `Problem` becomes the form's error. */
  run(
    context: TenantContext,
    values: Record<string, string>,
    params: PageRequest['params'],
  ): Promise<{ message?: string; redirect?: string } | void>
}

/** A page's action as the kit's `Form` and `ActionButton` take it. */
export type BoundAction = (
  previous: unknown,
  form: FormData,
) => Promise<{ status: 'idle' | 'done' | 'error'; message?: string }>

/** A page that needs no file under app/: a guard, a call and a view. */
export interface Page<Props = { actions: Record<string, BoundAction> }> {
  title: string
  feature?: FeaturePath
  role?: Role
  /** Lists the page in the navigation, under its title unless a label is given. */
  nav?: { label?: string; icon?: ReactNode; section?: string }
  /** Gives the view's props, all but `actions`. */
  load(context: TenantContext, request: PageRequest): NoInfer<Loaded<Props> | Promise<Loaded<Props>>>
  actions?: Readonly<Record<string, PageAction>>
  view: ComponentType<Props>
}

type Loaded<Props> = Omit<Props, 'actions'>

type ActionsFor<Props> = Props extends { actions: infer Bound }
  ? { actions: Record<keyof Bound, PageAction> }
  : unknown

/** Checks that `load` and `actions` give the view all that it takes. */
export function definePage<Props>(page: Page<Props> & NoInfer<ActionsFor<Props>>): Page {
  return page as unknown as Page
}

export interface FoundPage {
  page: Page
  params: PageRequest['params']
}

function match(pattern: string, segments: readonly string[]): PageRequest['params'] | undefined {
  const parts = pattern.split('/')
  if (parts.length !== segments.length) return undefined
  const params: Record<string, string> = {}
  for (const [index, part] of parts.entries()) {
    const text = nonEmpty.read(segments[index] ?? '')
    if (text === undefined) return undefined
    if (part.startsWith(':')) params[part.slice(1)] = text
    else if (part !== text) return undefined
  }
  return params
}

/** The page for percent-encoded segments. Of several that fit, the one with the fewest parameters wins. */
export function findPage(
  pages: Readonly<Record<string, Page>>,
  segments: readonly string[],
): FoundPage | undefined {
  return Object.entries(pages)
    .flatMap(([pattern, page]) => {
      const params = match(pattern, segments)
      return params ? [{ page, params }] : []
    })
    .sort((a, b) => Object.keys(a.params).length - Object.keys(b.params).length)[0]
}
