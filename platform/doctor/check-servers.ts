import type { Server } from '@/generated/catalog-sqlite/client'
import type { Platform } from '@/platform/platform'
import type { Surveyed } from '@/platform/servers/survey'
import { fault, howMany, warning, type Examined } from './finding'

function mendFor({ secret }: Platform, { name, engine, url }: Server): string {
  if (engine === 'sqlite') return 'Let the user who runs Freehold read the data folder.'
  return secret.canUnseal(url ?? '')
    ? `Start it, and check its role's password and rights. If it is lost for good, run: freehold rebuild --lost ${name} --server OTHER`
    : 'Mend the secret first.'
}

export function checkServers(platform: Platform, survey: Surveyed[]): Examined {
  const findings = survey.flatMap((one) =>
    one.holdings
      ? []
      : fault(`The server ${one.server.name} cannot be used. ${one.cause}`, mendFor(platform, one.server)),
  )
  if (!survey.some(({ server }) => server.open))
    findings.push(
      warning(
        'No server is open to new tenants, so sign-up cannot place one.',
        'Run: freehold server open NAME',
      ),
    )
  return { summary: howMany(survey.length, 'server'), findings }
}
