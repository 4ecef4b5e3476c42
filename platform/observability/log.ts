import { destination, pino, type Logger } from 'pino'
import type { Settings } from '@/platform/settings/settings'
import { exchanges } from './exchange'

/** JSON lines on stderr, which leaves stdout to a command's own output. A line written for a request names it. */
export function createLog(settings: Settings): Logger {
  return pino(
    {
      level: settings.FREEHOLD_LOG_LEVEL,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      mixin() {
        const { id, tenant } = exchanges.getStore() ?? {}
        return { requestId: id, tenant: tenant?.slug, tenantId: tenant?.id }
      },
    },
    destination(2),
  )
}
