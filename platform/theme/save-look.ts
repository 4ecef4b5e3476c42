import { parseInput } from '@/platform/errors/parse-input'
import type { Acting, Platform } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import { changeTenant } from '@/platform/tenants/change-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { tenantName, tenantTitle } from '@/platform/tenants/tenant-input'
import { checkLogo, storeLogo } from './logo'
import { themeSchema, themeSettings, type ThemeSettings } from './theme'

const lookSchema = themeSchema.omit({ logo: true }).extend({ name: tenantName, title: tenantTitle })

const LABELS = {
  name: 'name',
  title: 'title',
  brand: 'brand colour',
  ground: 'background',
  font: 'font',
  headingFont: 'heading font',
  logo: 'logo',
} as const

/** A look as it was chosen, without the defaults that fill it in. */
export type LookSettings = ThemeSettings & { name: string; title: string }

/** As typed. A blank colour or font is the default. A logo that is left out stays, and null removes it. */
export type LookInput = Partial<Record<Exclude<keyof LookSettings, 'logo'>, string>> & {
  logo?: Uint8Array | null
}

export async function lookSettings({ catalog }: Platform, { id }: Tenant): Promise<LookSettings> {
  const { name, title, theme } = await catalog.db.tenant.findFirstOrThrow({ where: { id } })
  return { name, title, ...themeSettings(theme) }
}

/** Saves all of it or none, and tells the audit log what changed. */
export async function saveLook(acting: Acting, tenant: Tenant, { logo, ...typed }: LookInput): Promise<void> {
  const given = Object.entries(typed).flatMap(([key, value]) => (value?.trim() ? [[key, value.trim()]] : []))
  const { name, title, ...chosen } = parseInput(lookSchema, Object.fromEntries(given))
  const upload = logo && checkLogo(logo)

  await acting.platform.catalog.change(tenant.id, async (db) => {
    const before = await lookSettings(acting.platform, tenant)
    const path = upload === undefined ? before.logo : await storeLogo(db, tenant.id, upload)
    const theme = { ...chosen, ...(path && { logo: path }) }
    const after: LookSettings = { name, title, ...theme }
    const changes = (Object.keys(LABELS) as (keyof LookSettings)[])
      .filter((key) => before[key] !== after[key])
      .map(
        (key) =>
          `the ${LABELS[key]} to ${key === 'logo' && path ? 'a new image' : (after[key] ?? 'the default')}`,
      )
    if (changes.length === 0) return
    await changeTenant(
      acting,
      tenant,
      { action: 'look.save', summary: `Set ${changes.join(', ')}`, log: 'tenant' },
      () => ({
        name,
        nameFolded: fold(name),
        title,
        theme,
      }),
    )
  })
}
