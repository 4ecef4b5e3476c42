import { readFile } from 'node:fs/promises'
import type { ContentFile } from './find-content'

/** Answers for a file. An address that names the file's version, as `?v=`, may be kept for good. */
export async function serveContent(request: Request, file: ContentFile | undefined): Promise<Response> {
  if (!file) {
    return new Response('There is no file at this address.', {
      status: 404,
      headers: { 'Cache-Control': 'private, no-store' },
    })
  }
  const versioned = new URL(request.url).searchParams.get('v') === file.version
  const headers = {
    ETag: `"${file.version}"`,
    'Cache-Control': versioned ? 'private, max-age=31536000, immutable' : 'private, no-cache',
  }
  // A proxy that compresses marks the tag as weak.
  const held = (request.headers.get('if-none-match') ?? '')
    .split(',')
    .map((tag) => tag.trim().replace(/^W\//, ''))
  if (held.includes(headers.ETag) || held.includes('*')) return new Response(null, { status: 304, headers })

  const bytes = await readFile(file.path)
  return new Response(bytes, {
    headers: { ...headers, 'Content-Type': file.type, 'Content-Length': String(bytes.length) },
  })
}
