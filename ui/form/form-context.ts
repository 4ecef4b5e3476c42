'use client'

import { createContext, use } from 'react'
import { IDLE, type FormState } from './form-state'

interface FormContextValue {
  state: FormState
  pending: boolean
  /** Set only on a page that the server rendered in answer to a refused submit. */
  returned?: Record<string, string>
}

export const FormContext = createContext<FormContextValue>({ state: IDLE, pending: false })

/** The state of the `Form` around the caller. */
export function useFormState<T = unknown>(): FormState<T> & { pending: boolean } {
  const { state, pending } = use(FormContext)
  return { ...(state as FormState<T>), pending }
}
