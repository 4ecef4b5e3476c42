'use client'

import {
  useActionState,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react'
import { Alert } from '@/ui/alert'
import { useCloseDialog } from '@/ui/dialog'
import { toast } from '@/ui/toast'
import { FormContext } from './form-context'
import { IDLE, type FormAction, type FormState } from './form-state'
import { runAction } from './run-action'

export { useFormState } from './form-context'

type NativeProps = Omit<ComponentProps<'form'>, 'action' | 'children' | 'onSubmit' | 'onReset' | 'ref'>

export interface FormProps<T> extends NativeProps {
  action: FormAction<T>
  onDone?: (state: FormState<T>) => void
  /** Empties the form after a success, for one that adds things. */
  resetOnDone?: boolean
  /** After a success, closes the dialog around the form and shows the message as a toast. */
  closeOnDone?: boolean
  /** Shows the message of a success as a toast instead of above the fields. */
  toastOnDone?: boolean
  children: ReactNode | ((state: FormState<T>, pending: boolean) => ReactNode)
}

export function Form<T = unknown>(props: FormProps<T>): ReactNode {
  const { action, onDone, resetOnDone, closeOnDone, toastOnDone = closeOnDone, children, ...native } = props
  const ref = useRef<HTMLFormElement>(null)
  const mayReset = useRef(false)
  const closeDialog = useCloseDialog()

  async function submit(previous: FormState<T>, data: FormData): Promise<FormState<T>> {
    const result = await runAction(action, previous, data)
    // Here and not in an effect, as a success may take the form off the page.
    if (result.status === 'done') {
      if (toastOnDone && result.message) toast(result.message)
      if (closeOnDone) closeDialog?.()
      onDone?.(result)
    }
    return result
  }

  // The server needs the action itself to render a form that posts before the page's script has loaded.
  const [state, dispatch, pending] = useActionState(typeof window === 'undefined' ? action : submit, IDLE)
  const [returned] = useState(state.status === 'error' ? state.values : undefined)

  // React resets a form after every action, failed or not. Its own handlers are not sure to hear that event.
  useEffect(() => {
    const form = ref.current
    const keepInput = (event: Event): void => {
      if (!mayReset.current) event.preventDefault()
    }
    form?.addEventListener('reset', keepInput)
    return () => form?.removeEventListener('reset', keepInput)
  }, [])

  const settle = useEffectEvent((form: HTMLFormElement): void => {
    if (state.status === 'error') {
      const invalid = form.querySelector<HTMLElement>('[aria-invalid="true"]')
      if (invalid) invalid.focus()
      else form.querySelector('[role="alert"]')?.scrollIntoView({ block: 'nearest' })
    } else if (state.status === 'done' && resetOnDone) {
      mayReset.current = true
      HTMLFormElement.prototype.reset.call(form)
      mayReset.current = false
    }
  })
  useEffect(() => {
    if (ref.current) settle(ref.current)
  }, [state])

  return (
    <form
      className="flex flex-col gap-4"
      noValidate
      {...native}
      ref={ref}
      action={dispatch}
      onSubmit={(event) => {
        if (pending) event.preventDefault()
      }}
    >
      <FormContext value={{ state, pending, returned }}>
        {/* The key makes a screen reader announce the same message again after another try. */}
        {state.message && !(toastOnDone && state.status === 'done') && (
          <Alert
            key={String(pending)}
            tone={state.status === 'error' ? 'danger' : state.status === 'done' ? 'success' : 'info'}
            className="col-span-full w-full"
          >
            {state.message}
          </Alert>
        )}
        {typeof children === 'function' ? children(state, pending) : children}
      </FormContext>
    </form>
  )
}
