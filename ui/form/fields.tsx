'use client'

import { clsx } from 'clsx'
import { use, useId, type ComponentProps, type ReactNode } from 'react'
import { FormContext } from './form-context'

interface FieldProps {
  name: string
  label: string
  hideLabel?: boolean
  hint?: ReactNode
  /** Overrides the error that the form holds under this name. */
  error?: string
  /** Shows "Optional" beside the label, outside its accessible name. */
  optional?: boolean
  /** For the field as a whole, not its control. */
  className?: string
}

type PropsOf<Tag extends 'input' | 'textarea' | 'select'> = FieldProps &
  Omit<ComponentProps<Tag>, keyof FieldProps>

interface WiredField<Rest> {
  frame: FieldProps & { id: string }
  control: Rest & { id: string; name: string; 'aria-invalid'?: true; 'aria-describedby'?: string }
  returned?: Record<string, string>
}

function useField<Props extends FieldProps & { id?: string }>(
  props: Props,
): WiredField<Omit<Props, keyof FieldProps>> {
  const { name, label, hideLabel, hint, error: given, optional, className, ...rest } = props
  const { state, returned } = use(FormContext)
  const generated = useId()
  const id = props.id ?? generated
  const error = given ?? state.fields?.[name]
  return {
    frame: { id, name, label, hideLabel, hint, error, optional, className },
    control: {
      ...rest,
      id,
      name,
      'aria-invalid': error ? true : undefined,
      'aria-describedby': clsx(error && `${id}-error`, hint && `${id}-hint`) || undefined,
    },
    returned,
  }
}

function Notes({ id, hint, error }: FieldProps & { id: string }): ReactNode {
  return (
    <>
      {error && (
        <p id={`${id}-error`} className="text-[0.8125rem] wrap-anywhere text-danger">
          {error}
        </p>
      )}
      {hint && (
        <div id={`${id}-hint`} className="text-[0.8125rem] text-muted">
          {hint}
        </div>
      )}
    </>
  )
}

function Frame({ children, ...field }: FieldProps & { id: string; children: ReactNode }): ReactNode {
  return (
    <div className={clsx('relative flex min-w-0 flex-col gap-1.5', field.className)}>
      <div className={field.hideLabel ? 'sr-only' : 'flex items-baseline justify-between gap-2'}>
        <label htmlFor={field.id} className="font-medium">
          {field.label}
        </label>
        {field.optional && <span className="text-xs text-muted">Optional</span>}
      </div>
      {children}
      <Notes {...field} />
    </div>
  )
}

function refill(
  control: { name: string; value?: unknown },
  returned?: Record<string, string>,
): { defaultValue: string } | undefined {
  const typed = returned?.[control.name]
  return typed === undefined || control.value !== undefined ? undefined : { defaultValue: typed }
}

const TYPE_CLASSES: Record<string, string> = {
  color: 'cursor-pointer p-1',
  file: 'file:mr-3 file:cursor-pointer file:font-medium file:text-brand-text',
}

export function TextField({ suffix, ...props }: PropsOf<'input'> & { suffix?: ReactNode }): ReactNode {
  const { frame, control, returned } = useField(props)
  const refillable = props.type !== 'password' && props.type !== 'file'
  return (
    <Frame {...frame}>
      <div className="flex items-center gap-2">
        <input
          {...control}
          {...(refillable && refill(control, returned))}
          className={clsx('control', TYPE_CLASSES[props.type ?? 'text'])}
        />
        {suffix && <span className="shrink-0 text-muted">{suffix}</span>}
      </div>
    </Frame>
  )
}

export function TextArea(props: PropsOf<'textarea'>): ReactNode {
  const { frame, control, returned } = useField(props)
  return (
    <Frame {...frame}>
      <textarea rows={4} {...control} {...refill(control, returned)} className="control py-1.5" />
    </Frame>
  )
}

export interface Option {
  value: string
  label: string
  disabled?: boolean
}

interface SelectExtras {
  options: readonly Option[]
  /** The label of a first option whose value is empty. */
  placeholder?: string
}

export function SelectField({ options, placeholder, ...props }: PropsOf<'select'> & SelectExtras): ReactNode {
  const { frame, control, returned } = useField(props)
  return (
    <Frame {...frame}>
      <select {...control} {...refill(control, returned)} className="control">
        {placeholder !== undefined && <option value="">{placeholder}</option>}
        {options.map(({ label, ...option }) => (
          <option key={option.value} {...option}>
            {label}
          </option>
        ))}
      </select>
    </Frame>
  )
}

/** Sends `on` (or its `value`) when ticked and nothing otherwise, as HTML does. */
export function CheckboxField(props: PropsOf<'input'>): ReactNode {
  const { frame, control, returned } = useField(props)
  const refilled = returned &&
    props.checked === undefined && { defaultChecked: Boolean(returned[props.name]) }
  return (
    <div className={clsx('relative flex items-start gap-2.5', frame.className)}>
      <input type="checkbox" {...control} {...refilled} className="mt-0.5 size-4 shrink-0" />
      <div className="flex min-w-0 flex-col gap-0.5">
        <label htmlFor={frame.id} className={frame.hideLabel ? 'sr-only' : 'font-medium'}>
          {frame.label}
        </label>
        <Notes {...frame} />
      </div>
    </div>
  )
}
