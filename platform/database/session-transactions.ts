import type { SqlSession } from './sql-session'

/** Runs `work` between `begin` and COMMIT on a session, rolling back if anything fails. */
export async function between<T>(
  session: Pick<SqlSession, 'script'>,
  begin: () => Promise<void>,
  work: () => Promise<T>,
  commit: () => Promise<void> = () => session.script('COMMIT'),
): Promise<T> {
  await begin()
  try {
    const result = await work()
    await commit()
    return result
  } catch (error) {
    await session.script('ROLLBACK').catch(() => undefined)
    throw error
  }
}
