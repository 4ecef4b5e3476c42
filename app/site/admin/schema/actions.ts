'use server'

import { attempt } from '@/app/attempt'
import { enterOperator } from '@/app/guard'
import type { SchemaFindings } from '@/consoles/data/schema-check'
import { startMigration } from '@/platform/migrate/migrate-fleet'
import { migrationStatus } from '@/platform/migrate/migration-status'
import type { FormState } from '@/ui/form/form-state'
import { attemptChange } from '../attempt-change'

const MOST_LISTED = 100

export async function migrateAll(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async () => {
    await startMigration(acting)
    return 'The migration has started.'
  })
}

export async function check(
  _: FormState<SchemaFindings>,
  form: FormData,
): Promise<FormState<SchemaFindings>> {
  const { platform } = await enterOperator()
  return attempt(form, async () => {
    const all = await migrationStatus(platform)
    const others = all.filter(({ state }) => state !== 'current')
    return {
      data: {
        checked: all.length,
        current: all.length - others.length,
        others: others.slice(0, MOST_LISTED),
      },
    }
  })
}
