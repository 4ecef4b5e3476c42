import type { ProblemBody } from '@/platform/api/problem-body'
import { backupFileRoutes } from '@/routes/backup-files'
import type { FormState } from '@/ui/form/form-state'
import { MAX_UPLOAD_BYTES, UPLOAD_TOO_LARGE } from './upload-limit'

function refusalIn({ status, response }: XMLHttpRequest): FormState {
  const problem = response as Partial<ProblemBody> | null
  if (problem?.fields)
    return {
      status: 'error',
      message: 'Nothing was restored. Correct what is marked below.',
      fields: problem.fields,
    }
  const cause =
    status === 0 ? 'The server did not answer. Check your connection.' : `The server answered ${status}.`
  return { status: 'error', message: problem?.detail ?? cause }
}

/** Sends a form's `file` as the body and the rest as the query. By XMLHttpRequest, which tells how much has gone. */
export async function sendBackup(
  form: FormData,
  signal: AbortSignal,
  onProgress: (bytes: number, total: number) => void,
): Promise<FormState> {
  const file = form.get('file')
  if (!(file instanceof File) || file.name === '')
    return { status: 'error', fields: { file: 'Choose a backup file.' } }
  if (file.size > MAX_UPLOAD_BYTES) return { status: 'error', fields: { file: UPLOAD_TOO_LARGE } }
  const values = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string')
  const request = new XMLHttpRequest()
  request.open('POST', backupFileRoutes.upload(Object.fromEntries(values)))
  request.setRequestHeader('Content-Type', 'application/gzip')
  request.responseType = 'json'
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded, total)
  signal.addEventListener('abort', () => request.abort())
  await new Promise((resolve) => {
    request.onloadend = resolve
    request.send(file)
  })
  return request.status === 202 ? { status: 'done' } : refusalIn(request)
}
