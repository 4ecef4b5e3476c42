export interface FormState<T = unknown> {
  status: 'idle' | 'done' | 'error'
  message?: string
  /** Error messages by field name. */
  fields?: Record<string, string>
  /** What was typed, to fill the form again when it was sent before the page's script had loaded. */
  values?: Record<string, string>
  data?: T
}

export type FormAction<T = unknown> = (previous: FormState<T>, data: FormData) => Promise<FormState<T>>

export const IDLE: FormState<never> = { status: 'idle' }
