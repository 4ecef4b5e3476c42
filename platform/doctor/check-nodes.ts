import type { Location } from '@/platform/database/driver'
import { MAX_CATALOG_CONNECTIONS } from '@/platform/database/engines'
import { withSession } from '@/platform/database/sql-session'
import { servingDatabases } from '@/platform/migrate/migration-status'
import { runningNodes } from '@/platform/nodes/nodes'
import type { Platform } from '@/platform/platform'
import { adminLocation } from '@/platform/servers/locate'
import { LOCAL_SERVER } from '@/platform/servers/server'
import { requireServer } from '@/platform/servers/servers'
import { fault, howMany, someOf, warning, type Examined, type Finding } from './finding'
import type { Surveyed } from '@/platform/servers/survey'

/** Two copying threads, with two connections each, are outside a node's budget. */
const COPY_CONNECTIONS = 4

export async function checkNodes(platform: Platform): Promise<Examined> {
  const nodes = await runningNodes(platform)
  const names = someOf(nodes.map(({ name }) => name))
  const summary = nodes.length > 0 ? `${nodes.length} running: ${names}` : 'none running'
  const findings: Finding[] = []
  if (new Set(nodes.map(({ storage }) => storage)).size < 2) return { summary, findings }

  const apart = 'SQLite needs all nodes on one machine with one data folder, and these are not.'
  if (platform.catalog.location.engine === 'sqlite')
    findings.push(
      fault(`The catalog is a SQLite file. ${apart}`, 'Stop the nodes, and run: freehold catalog move URL'),
    )
  const tenants = (await servingDatabases(platform, { server: LOCAL_SERVER })).map(({ slug }) => slug)
  if (tenants.length > 0) {
    findings.push(
      fault(
        `On SQLite: ${someOf(tenants)}. ${apart}`,
        `On the machine that has their files, run: freehold server drain ${LOCAL_SERVER} --to SERVER`,
      ),
    )
  } else if ((await requireServer(platform, LOCAL_SERVER)).open) {
    findings.push(
      fault(`New tenants may be put on SQLite. ${apart}`, `Run: freehold server close ${LOCAL_SERVER}`),
    )
  }
  return { summary, findings }
}

async function connectionsAllowed({ engines }: Platform, location: Location): Promise<number> {
  const [row] = await withSession(engines.session(location), (session) =>
    session.query<{ allowed: number }>(
      `SELECT current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int
         - coalesce(current_setting('reserved_connections', true)::int, 0) AS allowed`,
    ),
  )
  return row?.allowed ?? 0
}

/** Adds up the running nodes' budgets, or with none running takes this process's settings for one. */
export async function checkConnections(platform: Platform, survey: Surveyed[]): Promise<Examined> {
  const { catalog, settings } = platform
  const running = (await runningNodes(platform)).map(({ maxConnections }) => maxConnections)
  const budgets = running.length > 0 ? running : [settings.FREEHOLD_MAX_CONNECTIONS]
  const total = budgets.reduce((sum, budget) => sum + budget)
  const demands: { of: string; location: Location; wanted: number }[] = survey
    .filter(({ server, holdings }) => server.engine === 'postgres' && holdings)
    .map(({ server }) => ({ of: server.name, location: adminLocation(platform, server), wanted: total }))
  if (catalog.location.engine === 'postgres') {
    const wanted = budgets.length * MAX_CATALOG_CONNECTIONS
    demands.push({ of: "the catalog's server", location: catalog.location, wanted })
  }

  const findings: Finding[] = []
  const shares: string[] = []
  for (const { of, location, wanted } of demands) {
    const allowed = await connectionsAllowed(platform, location)
    const peak = wanted + budgets.length * COPY_CONNECTIONS
    const opening = `${howMany(budgets.length, 'node')} may open`
    const mend = `Raise its max_connections by ${peak - allowed} or more, or lower FREEHOLD_MAX_CONNECTIONS.`
    shares.push(`${wanted} of ${allowed} on ${of}`)
    if (wanted > allowed)
      findings.push(fault(`${opening} ${wanted} connections to ${of}, which allows ${allowed}.`, mend))
    else if (peak > allowed)
      findings.push(
        warning(
          `During backups and moves, ${opening} ${peak} connections to ${of}, which allows ${allowed}.`,
          mend,
        ),
      )
  }
  return { summary: shares.join(', ') || 'no PostgreSQL server to ask', findings }
}
