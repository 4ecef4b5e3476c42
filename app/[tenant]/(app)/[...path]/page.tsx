import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import type { PageProps } from '@/app/page-props'
import { orRefuse } from '@/platform/next/guard'
import { runPageAction } from './actions'
import { enterPage } from './enter-page'

async function segmentsOf({ params }: PageProps): Promise<string[]> {
  return [(await params).path ?? []].flat()
}

export async function generateMetadata(props: PageProps): Promise<Metadata> {
  return { title: (await enterPage(await segmentsOf(props))).page.title }
}

/** Every page that a package or module declares in `pages`. */
export default async function DeclaredPage(props: PageProps): Promise<ReactNode> {
  const segments = await segmentsOf(props)
  const { context, page, params } = await enterPage(segments)
  const query = Object.entries(await props.searchParams).map(
    ([name, value]) => [name, [value].flat()[0]] as const,
  )
  const data = await orRefuse(() => page.load(context, { params, query: Object.fromEntries(query) }))
  const actions = Object.keys(page.actions ?? {}).map(
    (name) => [name, runPageAction.bind(null, segments, name)] as const,
  )
  return <page.view {...data} actions={Object.fromEntries(actions)} />
}
