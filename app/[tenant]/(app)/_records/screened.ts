import { notFound } from 'next/navigation'
import type { ComponentType } from 'react'
import type { Controllers, ViewProps } from '@/platform/extension/registry'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Resource } from '@/platform/resource/resource'
import type { ResourceController } from '@/resources/resource-controller'
import type { ScreenProps } from '@/resources/resource-views'

/** The controllers whose modules have registered the generic list, or one that wraps it. */
export type Screened = {
  [Name in keyof Controllers]: `${Name}.list` extends keyof ViewProps ? Name : never
}[keyof Controllers]

type Screen = keyof ScreenProps<Resource>

export function viewOf<S extends Screen>(
  { views }: TenantContext,
  name: Screened,
  screen: S,
): ComponentType<ScreenProps<Resource>[S]> {
  const view: unknown = Reflect.get(views, `${name}.${screen}`)
  return (view as ComponentType<ScreenProps<Resource>[S]> | undefined) ?? notFound()
}

/** A server action's `name` comes from the browser, so it may be that of a controller without these screens. */
export function controllerOf(context: TenantContext, name: Screened): ResourceController {
  if (!(`${name}.list` in context.views)) notFound()
  return context.controllers[name] as unknown as ResourceController
}
