import { explain } from '@/platform/api/replies'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { ImportOptions, ImportProgress, ImportResult } from '@/platform/transfer/options'
import { NDJSON_TYPE } from './file-types'
import type { ImportLine } from './import-schemas'

const PROGRESS_EVERY_MS = 200

export type Watched = Pick<ImportOptions, 'onProgress' | 'signal'>

/** Reports an import line by line. A reader that goes away stops it, and then nothing is written. */
export function progressReply(
  context: TenantContext,
  signal: AbortSignal,
  work: (watched: Watched) => Promise<ImportResult>,
): Response {
  const cancelled = new AbortController()
  const stopped = AbortSignal.any([signal, cancelled.signal])
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (line: ImportLine): void => {
        if (!cancelled.signal.aborted) controller.enqueue(Buffer.from(`${JSON.stringify(line)}\n`))
      }
      let shown = { phase: '', at: 0 }
      const onProgress = (progress: ImportProgress): void => {
        if (progress.phase === shown.phase && Date.now() - shown.at < PROGRESS_EVERY_MS) return
        shown = { phase: progress.phase, at: Date.now() }
        send({ progress })
      }
      onProgress({ phase: 'checking', rows: 0, fraction: 0 })
      void work({ onProgress, signal: stopped })
        .then(
          (result) => send({ result }),
          (error: unknown) => stopped.aborted || send({ problem: explain(context, error) }),
        )
        .then(() => cancelled.signal.aborted || controller.close())
    },
    cancel: () => cancelled.abort(),
  })
  // The second header keeps nginx from holding the lines back.
  return new Response(stream, { headers: { 'Content-Type': NDJSON_TYPE, 'X-Accel-Buffering': 'no' } })
}
