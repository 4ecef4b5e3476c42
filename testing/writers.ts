import { storedInstant } from '@/platform/database/sql-session'
import { systemContext, type ActingContext } from '@/platform/guard/acting-context'
import type { Platform } from '@/platform/platform'
import { keepWriting, type Writers } from './keep-writing'

export { jobsOf, type Jobs, type Writers } from './keep-writing'

export function addJobs({ unitOfWork }: Pick<ActingContext, 'unitOfWork'>, count: number): Promise<void> {
  return unitOfWork.bulk((session) => {
    const now = storedInstant(new Date(), session.engine)
    return session.insertRows(
      'Job',
      ['name', 'nameFolded', 'status', 'priority', 'urgent', 'createdAt', 'updatedAt'],
      Array.from({ length: count }, (_, n) => [`bulk ${n}`, `bulk ${n}`, 'open', 3, n % 2 === 0, now, now]),
    )
  })
}

/** Writes from each of these processes, and reads each write back through another. */
export function startWriters(context: ActingContext, platforms: Platform[] = [context.platform]): Writers {
  return keepWriting(
    context,
    platforms.map(
      async (platform) =>
        (await systemContext({ platform, actor: 'writer' }, context.tenant)).services.jobRepository,
    ),
  )
}
