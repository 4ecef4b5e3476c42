import { join } from 'node:path'
import type { Database } from '@/generated/catalog-sqlite/client'
import { inParallel } from '@/platform/concurrency/in-parallel'
import { FLEET_WIDTH, servingDatabases, statusOf } from '@/platform/migrate/migration-status'
import type { Platform } from '@/platform/platform'
import { tenantFilesDir } from '@/platform/servers/locate'
import { databaseName } from '@/platform/servers/server'
import type { Holdings, Surveyed } from '@/platform/servers/survey'
import { fault, howMany, someOf, warning, type Examined, type Finding } from './finding'

const REBUILD = 'Put it back, or restore it from its newest backup: freehold rebuild'

function strayFiles(platform: Platform, { databases }: Holdings, known: Set<string>): Finding[] {
  return [...databases]
    .filter((name) => !known.has(name))
    .map((name) =>
      fault(
        `The catalog does not know the file ${join(tenantFilesDir(platform), name)}.db.`,
        'Its table _freehold_tenant says whose it is. If nobody needs it, move it out of the folder.',
      ),
    )
}

function strayOnPostgres(server: string, holdings: Holdings, known: Set<string>): Finding[] {
  const { databases, roles, foreign } = holdings
  return [...new Set([...databases, ...roles])]
    .filter((name) => !known.has(name) && !foreign.has(name))
    .map((name) => {
      const kinds = [...(databases.has(name) ? ['database'] : []), ...(roles.has(name) ? ['role'] : [])]
      const drops = kinds.map((kind) => `DROP ${kind.toUpperCase()} ${name};`).join(' ')
      return fault(
        `The catalog does not know the ${kinds.join(' and ')} ${name} on ${server}.`,
        `It may be another installation's, or newer than a restored catalog. Only if nobody needs it, run there: ${drops}`,
      )
    })
}

function lacks({ server, holdings }: Surveyed, { id }: Database): 'database' | 'role' | undefined {
  if (holdings?.databases.has(databaseName(id)) === false) return 'database'
  return server.engine === 'postgres' && holdings?.roles.has(databaseName(id)) === false ? 'role' : undefined
}

/**
 * Compares what the servers hold with the catalog. `before` was read before the survey: a database that an operation
 * made or dropped meanwhile is in only one of the two readings, and is neither stray nor missing.
 */
export async function checkDatabases(
  platform: Platform,
  survey: Surveyed[],
  before: Database[],
): Promise<Examined> {
  const { db } = platform.catalog
  const rows = await db.database.findMany()
  const slugs = new Map(
    (await db.tenant.findMany({ select: { id: true, slug: true } })).map(({ id, slug }) => [id, slug]),
  )
  const known = new Set([...before, ...rows].map(({ id }) => databaseName(id)))
  const earlier = new Map(before.map(({ id, state }) => [id, state]))
  const findings: Finding[] = []

  for (const surveyed of survey) {
    const { server, holdings } = surveyed
    if (!holdings) continue
    for (const row of rows) {
      const lacking =
        row.serverName === server.name && earlier.get(row.id) === row.state && lacks(surveyed, row)
      if (!lacking) continue
      const slug = slugs.get(row.tenantId) ?? row.tenantId
      const what = `${lacking} ${databaseName(row.id)} is missing from ${server.name}.`
      if (row.state === 'live') findings.push(fault(`${slug} is down: its ${what}`, REBUILD))
      if (row.state === 'retired')
        findings.push(warning(`${slug} has an old copy whose ${what}`, `Run: freehold copies drop ${slug}`))
    }
    findings.push(
      ...(server.engine === 'sqlite'
        ? strayFiles(platform, holdings, known)
        : strayOnPostgres(server.name, holdings, known)),
    )
  }
  return { summary: `${howMany(rows.length, 'database')} in the catalog`, findings }
}

/** Looks into each tenant's database that the survey saw. The others are reported as missing, or with their server. */
export async function checkSchemas(platform: Platform, survey: Surveyed[]): Promise<Examined> {
  const fleet = await servingDatabases(platform)
  const seen = fleet.filter(({ row }) =>
    survey.some((one) => one.server.name === row.serverName && one.holdings && !lacks(one, row)),
  )
  const statuses = await inParallel(seen, FLEET_WIDTH, (member) => statusOf(platform, member))
  const findings = statuses.flatMap(({ slug, state, cause }) => {
    if (state === 'refused')
      return fault(`${slug} is refused. ${cause}`, 'Run the release that migrated it, or a later one.')
    return state === 'unreachable'
      ? fault(
          `${slug} cannot be opened. ${cause}`,
          `Mend it, or replace it with a backup: freehold restore ${slug} FILE`,
        )
      : []
  })
  const behind = statuses.filter(({ state }) => state === 'behind').map(({ slug }) => slug)
  if (behind.length > 0)
    findings.push(
      fault(`Behind this release's schema, and not served: ${someOf(behind)}.`, 'Run: freehold migrate'),
    )
  const current = statuses.filter(({ state }) => state === 'current').length
  return { summary: `${current} of ${howMany(fleet.length, 'tenant')} current`, findings }
}
