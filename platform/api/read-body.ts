import { Problem } from '@/platform/errors/problem'
import { readAtMost } from '@/platform/limits/read-at-most'

export const MAX_BODY_BYTES = 1024 * 1024

const UTF8 = new TextDecoder('utf-8', { fatal: true })

export function mediaTypeOf({ headers }: Request): string {
  return (headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase()
}

export function isJson(request: Request): boolean {
  return /^application\/([\w.-]+\+)?json$/.test(mediaTypeOf(request))
}

export async function readText({ body, headers }: Request): Promise<string> {
  if (!body) return ''
  const fits = !(Number(headers.get('content-length')) > MAX_BODY_BYTES)
  const bytes =
    fits &&
    (await readAtMost(body, MAX_BODY_BYTES).catch((cause: unknown) => {
      throw new Problem('bad-request', 'The body was cut short. Send it again.', { cause })
    }))
  if (!bytes)
    throw new Problem('too-large', 'The body is over the limit of 1 MB. For many records, use import.')
  try {
    return UTF8.decode(bytes)
  } catch {
    throw new Problem('bad-request', 'The body is not UTF-8.')
  }
}

export async function readJson(request: Request): Promise<unknown> {
  if (!isJson(request)) {
    throw new Problem('unsupported-type', 'Send JSON, with "Content-Type: application/json".')
  }
  const text = await readText(request)
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Problem('bad-request', `The body is not JSON: ${(error as Error).message}`)
  }
}
