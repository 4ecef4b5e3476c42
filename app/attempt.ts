import { isProblem } from '@/platform/errors/problem'
import type { FormState } from '@/ui/form/form-state'

const SECRET_FIELD = /password|secret|token|^url$/i

/** A form's text entries, without those that React adds. */
function formText(form: FormData): Record<string, string> {
  const entries = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string')
  return Object.fromEntries(entries.filter(([name]) => !name.startsWith('$ACTION')))
}

/**
 * Runs the part of a server action that comes after its guard. A problem becomes the form's error, with what was
 * typed; anything else is a fault and goes on up.
 */
export async function attempt<T = undefined>(
  form: FormData,
  work: (values: Record<string, string>) => Promise<{ message?: string; data?: T } | void>,
): Promise<FormState<T>> {
  const values = formText(form)
  try {
    return { status: 'done', ...(await work(values)) }
  } catch (error) {
    if (!isProblem(error)) throw error
    const { fields } = error.details
    const besideFields = fields && Object.keys(fields).every((name) => form.has(name))
    return {
      status: 'error',
      message: besideFields ? 'Nothing was saved. Correct what is marked below.' : error.message,
      fields,
      values: Object.fromEntries(Object.entries(values).filter(([name]) => !SECRET_FIELD.test(name))),
    }
  }
}
