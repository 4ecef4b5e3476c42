import { clsx } from 'clsx'
import { useId, type ComponentProps, type ReactNode } from 'react'

type SwitchProps = Omit<ComponentProps<'input'>, 'type'> & {
  label: string
  hint?: ReactNode
  hideLabel?: boolean
}

/** A native checkbox, so it takes `name` and `defaultChecked`, or `checked` and `onChange`. */
export function Switch({ label, hint, hideLabel, className, ...props }: SwitchProps): ReactNode {
  const generated = useId()
  const id = props.id ?? generated
  return (
    <div className={clsx('relative flex items-start gap-3', className)}>
      <input
        {...props}
        id={id}
        type="checkbox"
        role="switch"
        aria-describedby={hint ? `${id}-hint` : undefined}
        className="peer h-5 w-9 shrink-0 cursor-pointer appearance-none rounded-full bg-[#8a909c] transition-colors checked:bg-brand-text disabled:cursor-not-allowed disabled:opacity-45 forced-colors:appearance-auto"
      />
      <span className="pointer-events-none absolute top-0.5 left-0.5 size-4 rounded-full bg-white shadow-card transition-transform peer-checked:translate-x-4 forced-colors:hidden" />
      <div className={hideLabel ? 'sr-only' : 'min-w-0'}>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-[0.8125rem] text-muted">
            {hint}
          </p>
        )}
      </div>
    </div>
  )
}
