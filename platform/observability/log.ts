import { destination, pino, type Logger } from 'pino'
import type { Settings } from '@/platform/settings/settings'

/** JSON lines on stderr, which leaves stdout to a command's own output. */
export function createLog(settings: Settings): Logger {
  return pino(
    {
      level: settings.FREEHOLD_LOG_LEVEL,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    destination(2),
  )
}
