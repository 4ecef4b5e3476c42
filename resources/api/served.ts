import type { z } from 'zod'
import type { Rule } from '@/platform/guard/rule'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Resource } from '@/platform/resource/resource'
import type { ResourceController } from '../resource-controller'

/** A resource with the schemas of its operations. */
export interface Served {
  resource: Resource
  create: z.ZodType
  patch: z.ZodType
  record: z.ZodType
  row: z.ZodType
}

export type Action = 'list' | 'show' | 'create' | 'edit' | 'delete' | 'import' | 'export'

const WRITES: readonly Action[] = ['create', 'edit', 'delete', 'import']

/** A write needs a member even where the resource's features do not name the action. */
export function ruleFor({ name }: Pick<Resource, 'name'>, action: Action): Rule {
  return { controller: name, action, ...(WRITES.includes(action) && { role: 'member' }) } as Rule
}

export function controllerOf({ controllers }: TenantContext, { name }: Resource): ResourceController {
  return (controllers as unknown as Record<string, ResourceController>)[name]!
}
