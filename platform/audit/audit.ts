import type { Acting } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'

/** Adds to a realm's audit log. Inside `catalog.change`, the entry commits with the change that it tells of. */
export async function audit(
  { platform, actor }: Acting,
  realm: string,
  action: string,
  summary: string,
): Promise<void> {
  await platform.catalog.db.auditEntry.createMany({
    data: { realm, actor, actorFolded: fold(actor), action, summary, summaryFolded: fold(summary) },
  })
}
