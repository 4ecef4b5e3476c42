'use client'

import { useTransition, type ReactNode } from 'react'
import { Button, type ButtonProps } from '@/ui/button'
import { ConfirmButton, type Confirmation } from '@/ui/confirm-button'
import { toast } from '@/ui/toast'
import { useHydrated } from '@/ui/use-hydrated'
import { IDLE, type FormAction, type FormState } from './form-state'
import { runAction } from './run-action'

export interface ActionButtonProps<T> extends Omit<ButtonProps, 'onClick'> {
  action: FormAction<T>
  /** Sent as the action's form data. A typed confirmation is added as `confirmation`. */
  values?: Record<string, string>
  confirm?: Confirmation
  onDone?: (state: FormState<T>) => void
}

/** Runs one action and shows its message as a toast. It renders no form, so it may stand inside one. */
export function ActionButton<T = unknown>(props: ActionButtonProps<T>): ReactNode {
  const { action, values = {}, confirm, onDone, ...button } = props
  const hydrated = useHydrated()
  const [pending, startTransition] = useTransition()

  function run(typed?: string): void {
    if (pending) return
    const data = new FormData()
    for (const [name, value] of Object.entries(values)) data.set(name, value)
    if (typed) data.set('confirmation', typed)
    startTransition(async () => {
      const result = await runAction(action, IDLE, data)
      if (result.status === 'error') toast(result.message ?? 'That did not work. Try again.', 'danger')
      else if (result.message) toast(result.message)
      if (result.status === 'done') onDone?.(result)
    })
  }

  if (confirm) return <ConfirmButton {...button} pending={pending} confirm={confirm} onConfirm={run} />
  return (
    <Button
      {...button}
      pending={pending}
      aria-disabled={!hydrated || pending || undefined}
      onClick={() => run()}
    />
  )
}
