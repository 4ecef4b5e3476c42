import { validateReferences } from '@/platform/copy/loading'
import { withSession } from '@/platform/database/sql-session'
import { isProblem } from '@/platform/errors/problem'
import { describeError } from '@/platform/errors/describe-error'
import type { Operation } from '@/platform/operations/operation'
import { locateDatabase, servingDatabase } from '@/platform/servers/locate'

/** PostgreSQL enforces a moved tenant's foreign keys from the switch on. Checking the older rows can wait until now. */
export async function validateMoved({ platform, realm, subject }: Operation): Promise<void> {
  const { location } = locateDatabase(platform, await servingDatabase(platform, realm))
  if (location.engine !== 'postgres') return
  await withSession(platform.engines.session(location), validateReferences).catch((error: unknown) => {
    if (isProblem(error, 'unavailable')) throw error
    // The copy is exact, so the source had these rows too, and trying again would not help.
    platform.log.warn(
      { tenant: subject, cause: describeError(error) },
      'Some moved rows break a foreign key.',
    )
  })
}
