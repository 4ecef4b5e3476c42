import { Problem } from '@/platform/errors/problem'
import { TRANSFER_LIMITS } from '../limits'

export interface ByteChannel {
  stream: ReadableStream<Uint8Array>
  /** Sends the chunks as fast as the reader takes them. Returns early if the reader cancels. */
  send(chunks: AsyncIterable<Uint8Array>): Promise<void>
  /** Ends the stream when `work` does: normally, or with its error, so that a part never passes for the whole. */
  endWith(work: Promise<void>): void
}

const BUFFERED_BYTES = 256 * 1024

export function byteChannel(idleSeconds: number = TRANSFER_LIMITS.exportIdleSeconds): ByteChannel {
  let controller: ReadableStreamDefaultController<Uint8Array>
  let cancelled = false
  let wake = (): void => {}
  let ended: Promise<void> | undefined

  const stream = new ReadableStream<Uint8Array>(
    {
      start: (given) => void (controller = given),
      pull: () => wake(),
      cancel() {
        cancelled = true
        wake()
        return ended
      },
    },
    new ByteLengthQueuingStrategy({ highWaterMark: BUFFERED_BYTES }),
  )

  const room = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const giveUp = (): void =>
        reject(
          new Problem('unavailable', `The export was not read for ${idleSeconds} seconds. Start it again.`),
        )
      const timer = setTimeout(giveUp, idleSeconds * 1000)
      wake = () => resolve(clearTimeout(timer))
    })

  return {
    stream,
    async send(chunks) {
      for await (const chunk of chunks) {
        if (cancelled) return
        controller.enqueue(chunk)
        if ((controller.desiredSize ?? 0) <= 0) await room()
        if (cancelled) return
      }
    },
    endWith(work) {
      ended = work.then(
        () => (cancelled ? undefined : controller.close()),
        (error: unknown) => controller.error(error),
      )
    },
  }
}
