import { existsSync, statSync } from 'node:fs'
import { secretId } from '@/platform/backup/backup-files'
import { runningNodes } from '@/platform/nodes/nodes'
import type { Platform } from '@/platform/platform'
import { secretFile } from '@/platform/settings/secret'
import type { Settings } from '@/platform/settings/settings'
import { fault, howMany, someOf, warning, type Examined, type Finding } from './finding'

const PUT_BACK = 'Set FREEHOLD_SECRET to the original, or put the file "secret" back in the data folder.'

/** What opening the platform would make up anew, if it is not there. */
export function missingSecret(settings: Settings): Finding | undefined {
  if (settings.FREEHOLD_SECRET || existsSync(secretFile(settings))) return undefined
  return fault(`FREEHOLD_SECRET is not set, and ${secretFile(settings)} is missing.`, PUT_BACK)
}

export async function checkSecret(platform: Platform): Promise<Examined> {
  const { catalog, secret, settings } = platform
  const servers = await catalog.db.server.findMany({ where: { engine: 'postgres' } })
  const providers = await catalog.db.ssoProvider.findMany({ include: { tenant: { select: { slug: true } } } })
  const credentials = [
    ...servers.map(({ name, url }) => ({ of: `the server ${name}`, sealed: url ?? '' })),
    ...providers.map(({ tenant, clientSecret }) => ({
      of: `the single sign-on of ${tenant.slug}`,
      sealed: clientSecret,
    })),
  ]
  const findings: Finding[] = []

  const unreadable = credentials.filter(({ sealed }) => !secret.canUnseal(sealed)).map(({ of }) => of)
  if (unreadable.length > 0)
    findings.push(fault(`This secret does not open the credentials of ${someOf(unreadable)}.`, PUT_BACK))

  const others = (await runningNodes(platform)).filter((node) => node.secretId !== secretId(secret))
  if (others.length > 0) {
    findings.push(
      fault(
        `Another secret is in use on ${someOf(others.map(({ name }) => name))}, so logins do not carry between nodes.`,
        'Give every node, and this command, the same FREEHOLD_SECRET.',
      ),
    )
  }

  const file = secretFile(settings)
  if (!settings.FREEHOLD_SECRET && process.platform !== 'win32' && statSync(file).mode & 0o077)
    findings.push(warning(`Other users may read ${file}.`, `Run: chmod 600 ${file}`))
  return { summary: howMany(credentials.length, 'stored credential'), findings }
}
