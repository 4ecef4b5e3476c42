import { verifyPassword } from '@/platform/auth/passwords'
import { readStored, writeStored } from '@/platform/catalog/stored-settings'
import { systemContext } from '@/platform/guard/acting-context'
import { publicUrl } from '@/platform/hosts/public-url'
import { savePlan } from '@/platform/plans/plans'
import type { Acting, Platform } from '@/platform/platform'
import { createTenant, type NewTenant } from '@/platform/tenants/create-tenant'
import { findTenant } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { addUser, insertUser, prepareUser } from '@/platform/users/users'
import { SEEDS } from './records'
import { DEMO_TENANTS, SMALL_PLAN } from './tenants'

const OPERATOR = 'operator@freehold.example'
const DEMO_ROLES = ['admin', 'member'] as const

export interface DemoDescription {
  sites: { url: string; accounts: string[] }[]
  /** Absent once the accounts' password is no longer the one that the settings give. */
  password?: string
}

/** Derived from the secret, so that each start can print it again without its being stored. */
function demoPassword({ settings, secret }: Platform): string {
  return settings.FREEHOLD_DEMO_PASSWORD ?? secret.key('demo password').toString('hex', 0, 8)
}

/** Whether this process is the one to seed. Of several that start together on an empty catalog, one is. */
async function claimSeeding({ catalog, settings }: Platform): Promise<boolean> {
  if (settings.FREEHOLD_ROOT_DOMAIN !== 'localhost' || (await readStored(catalog, 'demo'))) return false
  return catalog.change(OPERATOR_REALM, async (db) => {
    if ((await readStored(catalog, 'demo')) || (await db.tenant.findFirst()) || (await db.user.findFirst()))
      return false
    await writeStored(catalog, 'demo', true)
    return true
  })
}

async function seedTenant(acting: Acting, input: NewTenant): Promise<void> {
  const password = demoPassword(acting.platform)
  const users = await Promise.all(
    DEMO_ROLES.map((role) =>
      prepareUser({ email: `${role}@${input.slug}.example`, name: `Demo ${role}`, role, password }),
    ),
  )
  const tenant = await createTenant(acting, input, {
    async along({ id }) {
      for (const user of users) await insertUser(acting, id, user)
    },
  })
  const context = await systemContext(acting, tenant)
  for (const seed of SEEDS) await seed(context)
}

/** Gives an empty catalog on the root domain `localhost` its demo. */
export async function seedDemo(platform: Platform): Promise<void> {
  if (!(await claimSeeding(platform))) return
  console.error('Creating the demo…')
  const acting = { platform, actor: 'demo' }
  await addUser(acting, OPERATOR_REALM, {
    email: OPERATOR,
    name: 'Demo operator',
    password: demoPassword(platform),
  })
  await writeStored(platform.catalog, 'signUp', true)
  await savePlan(acting, SMALL_PLAN)
  for (const tenant of DEMO_TENANTS) await seedTenant(acting, tenant)
}

/** The demo's tenants that still exist. */
export async function demoTenants(platform: Platform): Promise<Tenant[]> {
  if (!(await readStored(platform.catalog, 'demo'))) return []
  const found = await Promise.all(DEMO_TENANTS.map(({ slug }) => findTenant(platform, slug)))
  return found.filter((tenant) => tenant !== null)
}

/** What is left of the demo, if this installation had one. */
export async function describeDemo(platform: Platform): Promise<DemoDescription | undefined> {
  const { catalog, settings } = platform
  if (!(await readStored(catalog, 'demo'))) return undefined
  const sites = (await demoTenants(platform)).map((tenant) => ({
    url: publicUrl(settings, tenant),
    accounts: DEMO_ROLES.map((role) => `${role}@${tenant.slug}.example`),
  }))
  const operator = await catalog.db.user.findFirst({ where: { realm: OPERATOR_REALM, email: OPERATOR } })
  if (operator) sites.push({ url: publicUrl(settings, null, '/admin'), accounts: [OPERATOR] })
  const password = demoPassword(platform)
  return { sites, password: (await verifyPassword(operator?.passwordHash, password)) ? password : undefined }
}
