import type { Prisma } from '@/generated/catalog-sqlite/client'
import type { Catalog } from './catalog'

const SCOPE = 'settings'

/** Values of the whole installation that are changed while it runs. Extend it where a value is defined. */
export interface StoredSettings {
  demo: boolean
  signUp: boolean
  signUpPlan: string
}

export async function readStored<Key extends keyof StoredSettings>(
  catalog: Catalog,
  key: Key,
): Promise<StoredSettings[Key] | undefined> {
  const row = await catalog.cached(
    `setting:${key}`,
    (db) => db.setting.findUnique({ where: { key } }),
    () => SCOPE,
  )
  return row?.value as StoredSettings[Key] | undefined
}

export async function writeStored<Key extends keyof StoredSettings>(
  catalog: Catalog,
  key: Key,
  stored: StoredSettings[Key],
): Promise<void> {
  const value = stored as Prisma.InputJsonValue
  await catalog.change(SCOPE, (db) =>
    db.setting.upsert({ where: { key }, create: { key, value }, update: { value } }),
  )
}
