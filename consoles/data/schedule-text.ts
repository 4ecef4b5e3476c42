import type { Settings } from '@/platform/settings/settings'
import { countOf } from '@/ui/format'

export function scheduleText(settings: Settings): string {
  const { FREEHOLD_BACKUP_HOURS: hours, FREEHOLD_BACKUP_KEEP: keep, FREEHOLD_BACKUP_DAYS: days } = settings
  const kept = `kept for ${countOf(days, 'day')}`
  if (hours === 0) return `None are taken on a schedule. Backups are ${kept}.`
  return `One is taken every ${hours === 1 ? 'hour' : `${hours} hours`}, keeping the last ${keep}. Others are ${kept}.`
}
