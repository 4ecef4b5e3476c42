import type { z } from 'zod'
import { invalidInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { Tenant } from '@/platform/tenants/tenant'

/** A value that a module or package reads and the operator sets for each tenant. */
export interface ConfigValue<T = unknown> {
  /** Such as `orders.taxRates`. */
  key: string
  description: string
  /** Its output is stored as JSON and checked again on reading, so it must accept its own output. */
  schema: z.ZodType<T>
  default: T
}

export function defineConfig<T>(value: ConfigValue<T> & { default: NoInfer<T> }): ConfigValue<T> {
  return value
}

/** The tenant's value, or why the schema of this release refuses what is stored. */
export function checkConfig<T>(
  { config }: Pick<Tenant, 'config'>,
  declared: ConfigValue<T>,
): { value: T } | { fault: string } {
  if (!Object.hasOwn(config, declared.key)) return { value: declared.default }
  const result = declared.schema.safeParse(config[declared.key])
  return result.success ? { value: result.data } : { fault: invalidInput(result.error).message }
}

/** A stored value that no longer fits is an error: going on with the default could, say, drop a tax. */
export function readConfig<T>(tenant: Pick<Tenant, 'slug' | 'config'>, declared: ConfigValue<T>): T {
  const checked = checkConfig(tenant, declared)
  if ('value' in checked) return checked.value
  throw new Problem(
    'unavailable',
    `The setting ${declared.key} is not valid. Ask the operator to set it again.`,
    {
      cause: `${tenant.slug}: ${declared.key}: ${checked.fault}`,
      retryAfterSeconds: 60,
    },
  )
}
