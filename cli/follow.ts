import type { Progress, Watching } from '@/platform/operations/operation'
import { finished, type Started } from '@/platform/operations/start-operation'
import type { Outcome } from './perform'
import { interruptibly } from './terminal'

const FAILURES_NAMED = 5

export function describeProgress({ step, done, total }: Progress): string {
  return total ? `${step}, ${Math.floor((100 * done) / total)}%` : step
}

/** Shows an operation's progress until it ends. Ctrl-C stops it, and it undoes itself. */
export function follow<Result>(start: (watching: Watching) => Promise<Started<Result>>): Promise<Result> {
  return interruptibly(
    (signal, line) =>
      finished(start({ signal, onProgress: (progress) => line.show(describeProgress(progress)) })),
    'Interrupted.',
  )
}

/** Adds the tenants for which work on many failed, and so makes the command exit non-zero. */
export function withFailures(
  outcome: Outcome,
  failed: readonly { slug: string; cause: string }[],
  verb: string,
): Outcome {
  const [first] = failed
  if (!first) return outcome
  const names = failed
    .slice(0, FAILURES_NAMED)
    .map(({ slug }) => slug)
    .join(', ')
  const more = failed.length > FAILURES_NAMED ? ` and ${failed.length - FAILURES_NAMED} more` : ''
  return {
    json: outcome.json,
    text: [...failed.map(({ slug, cause }) => `${slug} failed: ${cause}`), outcome.text].join('\n'),
    failure: `${names}${more} could not be ${verb}. ${failed.length > 1 ? `${first.slug}: ` : ''}${first.cause}`,
  }
}
