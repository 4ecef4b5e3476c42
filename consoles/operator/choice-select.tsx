'use client'

import { useOptimistic, useTransition, type ReactNode } from 'react'
import type { Option } from '@/ui/form/fields'
import { IDLE, type FormAction } from '@/ui/form/form-state'
import { runAction } from '@/ui/form/run-action'
import { toast } from '@/ui/toast'
import { useHydrated } from '@/ui/use-hydrated'

interface ChoiceSelectProps {
  label: string
  options: readonly Option[]
  chosen: string
  /** Gets `values`, and the new choice as `choice`. */
  action: FormAction
  values: Record<string, string>
}

/** A select that saves as soon as it changes, and goes back if that fails. */
export function ChoiceSelect({ label, options, chosen, action, values }: ChoiceSelectProps): ReactNode {
  const hydrated = useHydrated()
  const [shown, show] = useOptimistic(chosen)
  const [, startTransition] = useTransition()

  function choose(choice: string): void {
    const data = new FormData()
    for (const [name, value] of Object.entries({ ...values, choice })) data.set(name, value)
    startTransition(async () => {
      show(choice)
      const { status, message } = await runAction(action, IDLE, data)
      if (message) toast(message, status === 'error' ? 'danger' : undefined)
    })
  }

  return (
    <select
      aria-label={label}
      className="control w-auto min-w-36"
      value={shown}
      disabled={!hydrated}
      onChange={(event) => choose(event.target.value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  )
}
