import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generatedDir, projectDir } from '@/bin/project.js'
import { migrationsFolder, type SchemaName } from '@/platform/database/migrations'
import type { Engine } from '@/platform/database/sql-session'
import type { Environment } from '@/platform/settings/settings'
import { ENGINES, type Installation } from './installation'

/** The settings under which a process is a later release: this code, with more migrations. */
export function laterRelease(
  { platform }: Installation,
  migrations: Record<string, string | Record<Engine, string>>,
  schema: SchemaName = 'tenant',
): Environment {
  const release = mkdtempSync(join(platform.settings.FREEHOLD_DATA_DIR, 'release-'))
  cpSync(join(projectDir, 'prisma'), join(release, 'prisma'), { recursive: true })
  symlinkSync(generatedDir, join(release, 'generated'), 'junction')
  for (const [name, sql] of Object.entries(migrations)) {
    for (const engine of ENGINES) {
      const folder = join(migrationsFolder(release, schema, engine), name)
      mkdirSync(folder)
      writeFileSync(join(folder, 'migration.sql'), typeof sql === 'string' ? sql : sql[engine])
    }
  }
  return { FREEHOLD_PROJECT_DIR: release }
}
