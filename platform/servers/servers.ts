import { z } from 'zod'
import type { Server } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { quoteName, withSession, type Engine, type SqlSession } from '@/platform/database/sql-session'
import { describeError } from '@/platform/errors/describe-error'
import { parseInput } from '@/platform/errors/parse-input'
import { invalidField, isProblem, Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { adminLocation } from './locate'
import { LOCAL_SERVER } from './server'

const OLDEST_POSTGRES = 15

const newServer = z.object({
  name: z
    .string()
    .regex(/^[a-z0-9][a-z0-9_-]{0,39}$/, 'Use up to 40 lower-case letters, digits, hyphens and underscores.'),
  url: z
    .string()
    .trim()
    .refine(
      (url) => URL.canParse(url) && /^postgres(ql)?:\/\/[^/]/.test(url),
      'Give a URL such as postgres://user:password@host:5432/postgres.',
    ),
  open: z.boolean().default(false),
})

export interface ServerSummary {
  name: string
  engine: Engine
  /** Host and port, without credentials. */
  address: string | null
  open: boolean
  tenants: number
}

export async function checkAdministrator(session: SqlSession): Promise<void> {
  const [role] = await session.query<{ able: boolean; version: number }>(
    `SELECT rolsuper OR (rolcreatedb AND rolcreaterole) AS able, current_setting('server_version_num')::int / 10000 AS version
     FROM pg_roles WHERE rolname = current_user`,
  )
  if (!role?.able)
    throw invalidField('url', 'That role needs CREATEDB and CREATEROLE, to give each tenant its own.')
  if (role.version < OLDEST_POSTGRES)
    throw invalidField(
      'url',
      `That is PostgreSQL ${role.version}; Freehold needs ${OLDEST_POSTGRES} or later.`,
    )
}

/** PostgreSQL lets every role connect to every database until told otherwise. */
export async function closeToOtherRoles(session: SqlSession): Promise<boolean> {
  const state = async (): Promise<{ name: string; open: boolean } | undefined> =>
    (
      await session.query<{ name: string; open: boolean }>(
        `SELECT current_database() AS name, has_database_privilege('public', current_database(), 'CONNECT') AS open`,
      )
    )[0]
  const before = await state()
  if (!before?.open) return true
  await session.script(`REVOKE CONNECT, TEMPORARY ON DATABASE ${quoteName(before.name)} FROM PUBLIC`)
  return !(await state())?.open
}

export async function addServer(acting: Acting, input: z.input<typeof newServer>): Promise<ServerSummary> {
  const { platform } = acting
  const { name, url, open } = parseInput(newServer, input)
  await withSession(platform.engines.session({ engine: 'postgres', url }), checkAdministrator).catch(
    (error: unknown) => {
      throw isProblem(error, 'unavailable')
        ? invalidField('url', `Cannot connect: ${describeError(error.cause)}`)
        : error
    },
  )
  const { location } = platform.catalog
  if (
    location.engine === 'postgres' &&
    !(await withSession(platform.engines.session(location), closeToOtherRoles))
  ) {
    throw new Problem(
      'conflict',
      "Any role may connect to the catalog's database, and its own role cannot stop that. As its owner, run REVOKE CONNECT ON DATABASE … FROM PUBLIC.",
    )
  }
  const server = await platform.catalog.change(OPERATOR_REALM, async (db) => {
    if (await db.server.findUnique({ where: { name } }))
      throw invalidField('name', `There is already a server called ${name}.`)
    await audit(acting, OPERATOR_REALM, 'server.add', `Added the server ${name}`)
    return db.server.create({ data: { name, engine: 'postgres', url: platform.secret.seal(url), open } })
  })
  return summarize(platform, server, 0)
}

function summarize(platform: Platform, server: Server, tenants: number): ServerSummary {
  const address = server.url && new URL(adminLocation(platform, server).url).host
  return { name: server.name, engine: server.engine as Engine, address, open: server.open, tenants }
}

export async function listServers(platform: Platform): Promise<ServerSummary[]> {
  const servers = await platform.catalog.db.server.findMany({
    include: { _count: { select: { databases: { where: { state: 'live' } } } } },
    orderBy: { name: 'asc' },
  })
  return servers.map((server) => summarize(platform, server, server._count.databases))
}

export async function requireServer({ catalog }: Platform, name: string): Promise<Server> {
  const server = await catalog.db.server.findUnique({ where: { name } })
  if (!server) throw invalidField('server', `There is no server called ${name}. See freehold server list.`)
  return server
}

/** The server named, or else the open one with the fewest tenants. */
export async function chooseServer(platform: Platform, name?: string): Promise<Server> {
  if (name !== undefined) return requireServer(platform, name)
  const { db } = platform.catalog
  const open = await db.server.findMany({ where: { open: true }, orderBy: { name: 'asc' } })
  const loads = new Map<Server, number>()
  for (const server of open.length > 1 ? open : []) {
    loads.set(
      server,
      await db.database.count({ where: { serverName: server.name, state: { in: ['live', 'building'] } } }),
    )
  }
  const [least] = open.sort((a, b) => (loads.get(a) ?? 0) - (loads.get(b) ?? 0))
  if (!least) throw invalidField('server', 'No server is open to new tenants. Name one, or open one.')
  return least
}

/** Forgets a PostgreSQL server that holds no database of ours. The server itself is not touched. */
export function removeServer(acting: Acting, name: string): Promise<void> {
  return acting.platform.catalog.change(OPERATOR_REALM, async (db) => {
    await requireServer(acting.platform, name)
    if (name === LOCAL_SERVER) throw new Problem('conflict', `${name} is built in. Close it instead.`)
    const held = await db.database.count({ where: { serverName: name } })
    if (held > 0) {
      throw new Problem(
        'conflict',
        `${name} still holds ${held} database${held === 1 ? '' : 's'}, counting any kept after a move. Move or delete its tenants first.`,
      )
    }
    await db.server.delete({ where: { name } })
    await audit(acting, OPERATOR_REALM, 'server.remove', `Removed the server ${name}`)
  })
}

export function setServerOpen(acting: Acting, name: string, open: boolean): Promise<void> {
  return acting.platform.catalog.change(OPERATOR_REALM, async (db) => {
    await requireServer(acting.platform, name)
    await db.server.update({ where: { name }, data: { open } })
    await audit(
      acting,
      OPERATOR_REALM,
      'server.open',
      `${open ? 'Opened' : 'Closed'} the server ${name} to new tenants`,
    )
  })
}
