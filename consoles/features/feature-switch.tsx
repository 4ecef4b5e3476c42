'use client'

import { useOptimistic, useTransition, type ReactNode } from 'react'
import { IDLE, type FormAction } from '@/ui/form/form-state'
import { runAction } from '@/ui/form/run-action'
import { Switch } from '@/ui/switch'
import { toast } from '@/ui/toast'
import { useHydrated } from '@/ui/use-hydrated'

interface FeatureSwitchProps {
  name: string
  path: string
  on: boolean
  disabled?: boolean
  /** Gets `path`, and `on` as "true" or "false". */
  action: FormAction
}

/** Takes effect at once, and springs back with the reason if it is refused. */
export function FeatureSwitch({ name, path, on, disabled, action }: FeatureSwitchProps): ReactNode {
  const hydrated = useHydrated()
  const [shown, show] = useOptimistic(on)
  const [, startTransition] = useTransition()

  function change(wanted: boolean): void {
    const data = new FormData()
    data.set('path', path)
    data.set('on', String(wanted))
    startTransition(async () => {
      show(wanted)
      const { status, message } = await runAction(action, IDLE, data)
      if (status === 'error') toast(message ?? 'That did not work. Try again.', 'danger')
      else toast(`Switched ${wanted ? 'on' : 'off'} ${name}.`)
    })
  }

  return (
    <Switch
      label={name}
      hideLabel
      checked={shown}
      disabled={disabled || !hydrated}
      onChange={(event) => change(event.target.checked)}
    />
  )
}
