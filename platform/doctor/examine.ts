import { existsSync } from 'node:fs'
import { describeError } from '@/platform/errors/describe-error'
import type { Application } from '@/platform/extension/application'
import { openPlatform } from '@/platform/open-platform'
import type { Platform } from '@/platform/platform'
import { readSettings, type Environment, type Settings } from '@/platform/settings/settings'
import { surveyServers } from '@/platform/servers/survey'
import { checkBackups } from './check-backups'
import { checkCatalog } from './check-catalog'
import { checkDatabases, checkSchemas } from './check-databases'
import { checkExtensions } from './check-extensions'
import { checkConnections, checkNodes } from './check-nodes'
import { checkOperations } from './check-operations'
import { checkSecret, missingSecret } from './check-secret'
import { checkSettings } from './check-settings'
import { fault, type Examined, type Finding } from './finding'
import { checkServers } from './check-servers'

const CHECKS = [
  'settings',
  'catalog',
  'secret',
  'servers',
  'databases',
  'schemas',
  'bindings',
  'operations',
  'backups',
  'nodes',
  'connections',
] as const

type CheckName = (typeof CHECKS)[number]
type Results = Partial<Record<CheckName, Examined>>

export interface CheckResult extends Examined {
  name: CheckName
  /** `skipped` if an earlier fault left nothing to look at. */
  status: 'ok' | 'skipped' | Finding['level']
}

export interface Report {
  ok: boolean
  checks: CheckResult[]
}

function failed(finding: Finding): Examined {
  return { summary: '', findings: [finding] }
}

/** One check that cannot finish must not hide what the others found. */
function guarded(check: () => Examined | Promise<Examined>): Promise<Examined> {
  return Promise.resolve()
    .then(check)
    .catch((error: unknown) =>
      failed(fault(`It could not be checked. ${describeError(error)}`, 'Mend that, and run this again.')),
    )
}

async function examinePlatform(platform: Platform, results: Results): Promise<void> {
  const before = await platform.catalog.db.database.findMany()
  const survey = await surveyServers(platform)
  results.secret = await guarded(() => checkSecret(platform))
  results.servers = await guarded(() => checkServers(platform, survey))
  results.databases = await guarded(() => checkDatabases(platform, survey, before))
  results.schemas = await guarded(() => checkSchemas(platform, survey))
  results.bindings = await guarded(() => checkExtensions(platform))
  results.operations = await guarded(() => checkOperations(platform))
  results.backups = await guarded(() => checkBackups(platform))
  results.nodes = await guarded(() => checkNodes(platform))
  results.connections = await guarded(() => checkConnections(platform, survey))
}

async function runChecks(env: Environment, application: Application): Promise<Results> {
  let settings: Settings
  try {
    settings = readSettings(env)
  } catch (error) {
    return { settings: failed(fault(describeError(error), 'Correct it in the environment, or in .env.')) }
  }
  const results = {
    settings: await guarded(() => checkSettings(settings, env)),
    catalog: await guarded(() => checkCatalog(settings)),
  }
  // Opening the platform makes whatever it does not find, so it is opened only when all of that is there.
  if (results.catalog.findings.length > 0) return results
  const noSecret = missingSecret(settings)
  if (noSecret) return { ...results, secret: failed(noSecret) }
  if (!existsSync(settings.FREEHOLD_DATA_DIR)) {
    const mend = 'Correct FREEHOLD_DATA_DIR, or on a new node make the folder.'
    results.settings.findings.push(fault(`${settings.FREEHOLD_DATA_DIR} does not exist.`, mend))
    return results
  }
  try {
    const platform = await openPlatform({ ...settings, FREEHOLD_LOG_LEVEL: 'silent' }, application)
    await examinePlatform(platform, results).finally(() => platform.close())
  } catch (error) {
    results.catalog.findings.push(fault(describeError(error), 'Mend that, and run this again.'))
  }
  return results
}

/** Examines the installation that these settings name. It changes nothing, and reports what it cannot open. */
export async function examine(env: Environment, application: Application): Promise<Report> {
  const results = await runChecks(env, application)
  const checks = CHECKS.map((name): CheckResult => {
    const result = results[name]
    if (!result) return { name, status: 'skipped', summary: '', findings: [] }
    const found = (level: string): boolean => result.findings.some((finding) => finding.level === level)
    return { name, status: found('fault') ? 'fault' : found('warning') ? 'warning' : 'ok', ...result }
  })
  return { ok: checks.every(({ status }) => status !== 'fault'), checks }
}
