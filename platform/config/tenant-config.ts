import type { Prisma } from '@/generated/catalog-sqlite/client'
import { invalidInput } from '@/platform/errors/parse-input'
import { invalidField, type Problem } from '@/platform/errors/problem'
import { loadPackage, type Application } from '@/platform/extension/application'
import type { Acting } from '@/platform/platform'
import { changeTenant } from '@/platform/tenants/change-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { checkConfig, type ConfigValue } from './config-value'

/** Every process keeps each tenant's row in memory. */
const MAX_VALUE_CHARACTERS = 16_000

export interface ConfigEntry {
  key: string
  description: string | null
  value: unknown
  source: 'tenant' | 'default'
  /** Why this release cannot use the stored value. */
  fault?: string
}

async function declaredFor(application: Application, tenant: Tenant): Promise<ConfigValue[]> {
  const parts = [...application.modules, await loadPackage(application, tenant.package)]
  return parts.flatMap((part) => part.config ?? [])
}

function unknownKey(key: string, declared: readonly ConfigValue[]): Problem {
  const keys = declared.map((value) => value.key).join(', ') || 'none'
  return invalidField('key', `There is no setting ${key}. The settings are: ${keys}.`)
}

/** Every declared value, then those that are stored and no longer declared. */
export async function listConfig(application: Application, tenant: Tenant): Promise<ConfigEntry[]> {
  const declared = await declaredFor(application, tenant)
  const entries = declared.map((one): ConfigEntry => {
    const { key, description } = one
    const source = Object.hasOwn(tenant.config, key) ? 'tenant' : 'default'
    return { key, description, value: tenant.config[key], source, ...checkConfig(tenant, one) }
  })
  for (const [key, value] of Object.entries(tenant.config)) {
    if (!declared.some((one) => one.key === key))
      entries.push({
        key,
        description: null,
        value,
        source: 'tenant',
        fault: 'Nothing declares this setting.',
      })
  }
  return entries
}

export async function setConfig(
  acting: Acting,
  tenant: Tenant,
  key: string,
  input: unknown,
): Promise<Tenant> {
  const declared = await declaredFor(acting.platform.application, tenant)
  const result = declared.find((one) => one.key === key)?.schema.safeParse(input)
  if (!result) throw unknownKey(key, declared)
  if (!result.success) throw invalidField('value', `${key}: ${invalidInput(result.error).message}`)
  const json = JSON.stringify(result.data)
  if (json.length > MAX_VALUE_CHARACTERS) {
    const limit = MAX_VALUE_CHARACTERS.toLocaleString('en')
    throw invalidField('value', `${key}: A value may take at most ${limit} characters as JSON.`)
  }
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.config', summary: `Set ${key} to ${json}`, log: 'operator' },
    ({ config }) => ({ config: { ...config, [key]: result.data } as Prisma.InputJsonObject }),
  )
}

/** Goes back to the default. It also removes a value that nothing declares any more. */
export function unsetConfig(acting: Acting, tenant: Tenant, key: string): Promise<Tenant> {
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.config', summary: `Unset ${key}`, log: 'operator' },
    async (current) => {
      if (!Object.hasOwn(current.config, key)) {
        const declared = await declaredFor(acting.platform.application, current)
        if (!declared.some((one) => one.key === key)) throw unknownKey(key, declared)
      }
      const others = Object.entries(current.config).filter(([name]) => name !== key)
      return { config: Object.fromEntries(others) as Prisma.InputJsonObject }
    },
  )
}

/** A value as typed: JSON, or else plain text. */
export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
