import type { ImportProgress, ReadOptions, ImportResult } from '@/platform/transfer/options'
import type { ImportPreview } from '@/platform/transfer/preview-import'
import type { ImportRefusal } from '@/platform/transfer/refusal'
import type { ImportLine } from '@/resources/api/import-schemas'
import type { Extra } from '@/routes/define-route'
import { transferRoutes } from '@/routes/transfer'

/** What the screen reads of the API's problem. */
export type Refusal = { detail: string } & Partial<ImportRefusal>

export type Outcome<T> = { result: T } | { problem: Refusal }
export type Step = ImportProgress | { phase: 'uploading'; fraction: number }

export interface Sending {
  resource: string
  file: File
  options: ReadOptions
  signal: AbortSignal
  onStep: (step: Step) => void
}

const NO_ANSWER: Refusal = {
  detail:
    'The server did not answer. Check your connection, and that the file has not changed since you chose it.',
}
const UNCONFIRMED: Refusal = {
  detail:
    'The connection ended before the import was confirmed. Try again: its rows will not be added twice.',
}

function parsed<T>(text: string): T | undefined {
  try {
    return JSON.parse(text) as T
  } catch {
    return undefined
  }
}

function lastLine({ responseText }: XMLHttpRequest): ImportLine | undefined {
  return parsed<ImportLine>(responseText.split('\n').at(-2) ?? '')
}

/** A proxy in between may refuse in words of its own. */
function refusalIn({ status, responseText }: XMLHttpRequest): Refusal {
  const problem = parsed<Partial<Refusal> | null>(responseText)
  const cause =
    status === 413
      ? 'The file is larger than the server accepts.'
      : `The server answered ${status}. Try again.`
  return { ...problem, detail: problem?.detail ?? cause }
}

function queryOf({ mapping, ...options }: ReadOptions): Extra {
  return { ...options, mapping: mapping && JSON.stringify(mapping) }
}

/** By XMLHttpRequest, since fetch does not tell how much has been uploaded. The status is 0 if there was no answer. */
function post(
  url: string,
  { file, signal, onStep }: Sending,
  headers: Record<string, string> = {},
): Promise<XMLHttpRequest> {
  const request = new XMLHttpRequest()
  request.open('POST', url)
  for (const [name, value] of Object.entries({ 'Content-Type': 'application/octet-stream', ...headers })) {
    request.setRequestHeader(name, value)
  }
  request.upload.onprogress = ({ loaded, total }) =>
    onStep({ phase: 'uploading', fraction: loaded / (total || 1) })
  request.onprogress = () => {
    const line = lastLine(request)
    if (line && 'progress' in line) onStep(line.progress)
  }
  signal.addEventListener('abort', () => request.abort())
  return new Promise((resolve) => {
    request.onloadend = () => resolve(request)
    request.send(file)
  })
}

export async function sendForPreview(sending: Sending): Promise<Outcome<ImportPreview>> {
  const request = await post(
    transferRoutes.preview({ resource: sending.resource }, queryOf(sending.options)),
    sending,
  )
  if (request.status === 0) return { problem: NO_ANSWER }
  const result = request.status === 200 && parsed<ImportPreview>(request.responseText)
  return result ? { result } : { problem: refusalIn(request) }
}

/** The rows go in once for each `key`, however often this is called. */
export async function sendForImport(sending: Sending, key: string): Promise<Outcome<ImportResult>> {
  const url = transferRoutes.import({ resource: sending.resource }, queryOf(sending.options))
  const request = await post(url, sending, { Accept: 'application/x-ndjson', 'Idempotency-Key': key })
  if (request.status !== 0 && request.status !== 200) return { problem: refusalIn(request) }
  const line = lastLine(request)
  return line && !('progress' in line) ? line : { problem: UNCONFIRMED }
}
