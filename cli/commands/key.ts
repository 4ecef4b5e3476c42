import { InvalidArgumentError, Option, type Command } from 'commander'
import { createKey, revokeKey } from '@/platform/keys/api-keys'
import { ROLES, type Role } from '@/platform/users/roles'
import { performOnTenant } from '../perform'
import { table } from '../terminal'

function parseExpiry(text: string): Date {
  const days = /^(\d{1,5})d$/.exec(text)?.[1]
  if (days) return new Date(Date.now() + Number(days) * 86_400_000)
  const day = /^(\d{4}-\d\d-\d\d)(T.+(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1]
  if (day && new Date(day).toJSON()?.startsWith(day) && new Date(text).toJSON()) return new Date(text)
  throw new InvalidArgumentError(
    'Give days such as 90d, a date such as 2030-01-31, or an ISO instant with its zone.',
  )
}

export function keyCommands(program: Command): void {
  const group = program.command('key').description("manage a tenant's API keys")

  const create = group.command('create <slug>').description('make a key, which is shown this once')
  create
    .addOption(new Option('--role <role>', 'what the key may do').choices(ROLES).default('member'))
    .option('--name <name>', 'what it is for')
    .option('--expires <when>', 'days (90d), a UTC date or an instant', parseExpiry)
    .action((_: string, { expires, ...options }: { role: Role; name?: string; expires?: Date }) =>
      performOnTenant(create, async (acting, tenant) => {
        const json = await createKey(acting, tenant, { ...options, expiresAt: expires })
        return {
          json,
          text: `${table([
            ['id', json.id],
            ['key', json.key],
          ])}\nCopy the key now: it is not stored.`,
        }
      }),
    )

  const list = group.command('list <slug>').description('list the keys, without their secrets')
  list.action(() =>
    performOnTenant(list, async ({ platform }, { id: tenantId }) => {
      const omit = { hash: true, nameFolded: true, tenantId: true }
      const json = await platform.catalog.db.apiKey.findMany({
        where: { tenantId },
        omit,
        orderBy: { createdAt: 'asc' },
      })
      const rows = json.map((key) => [
        key.id,
        key.name,
        key.role,
        ...[key.expiresAt, key.revokedAt, key.lastUsedAt].map((at) => at?.toISOString()),
      ])
      return { json, text: table([['ID', 'NAME', 'ROLE', 'EXPIRES', 'REVOKED', 'LAST USED'], ...rows]) }
    }),
  )

  const revoke = group.command('revoke <slug> <id>').description('stop a key working')
  revoke.action((_: string, id: string) =>
    performOnTenant(revoke, async (acting, tenant) => {
      await revokeKey(acting, tenant, id)
      return { json: { id, revoked: true }, text: `Revoked ${id}.` }
    }),
  )
}
