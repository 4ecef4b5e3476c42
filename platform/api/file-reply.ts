import { open } from 'node:fs/promises'
import { Problem } from '@/platform/errors/problem'
import { exchanges } from '@/platform/observability/exchange'
import { PRIVATE } from './replies'

const CHUNK_BYTES = 256 * 1024

/** Streams a file as an attachment, as fast as it is read. `fileName` must need no quoting. */
export async function fileReply(path: string, fileName: string, type: string): Promise<Response> {
  const file = await open(path).catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'ENOENT' ? new Problem('not-found', 'The file is not there.', { cause }) : cause
  })
  // At the request's end, since the stream is neither read nor cancelled for a HEAD or a caller that has left.
  void exchanges.getStore()?.ended?.then(() => file.close())
  const { size } = await file.stat()
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(CHUNK_BYTES) })
      if (bytesRead === 0) controller.close()
      else controller.enqueue(buffer.subarray(0, bytesRead))
    },
  })
  const headers = {
    'Content-Type': type,
    'Content-Length': String(size),
    'Content-Disposition': `attachment; filename="${fileName}"`,
    'Cache-Control': PRIVATE,
  }
  return new Response(body, { headers })
}
