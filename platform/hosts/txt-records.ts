import { NODATA, NOTFOUND, Resolver } from 'node:dns/promises'
import { Problem } from '@/platform/errors/problem'
import type { Settings } from '@/platform/settings/settings'

/** A name's TXT records, each with its strings joined. Nothing is cached here, so a new record shows at once. */
export async function txtRecords(settings: Settings, name: string): Promise<string[]> {
  const resolver = new Resolver({ timeout: 2000, tries: 2 })
  if (settings.FREEHOLD_DNS_RESOLVER) resolver.setServers(settings.FREEHOLD_DNS_RESOLVER)
  try {
    return (await resolver.resolveTxt(name)).map((strings) => strings.join(''))
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code === NODATA || code === NOTFOUND) return []
    throw new Problem('unavailable', `DNS gave no answer for ${name} (${code}). Try again shortly.`, {
      cause,
    })
  }
}
