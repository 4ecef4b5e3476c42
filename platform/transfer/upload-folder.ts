import { join } from 'node:path'
import type { Platform } from '@/platform/platform'

/** Under the data folder, since the system's temporary folder may be memory. */
export function uploadFolder({ settings }: Platform): string {
  return join(settings.FREEHOLD_DATA_DIR, 'uploads')
}
