import type { ReactNode } from 'react'
import { TextField } from '@/ui/form/fields'

interface ColourFieldProps {
  name: string
  label: string
  hint: string
  typed: string
  /** The colour in effect, as #RRGGBB. */
  colour: string
  onChange: (typed: string) => void
}

export function ColourField({ typed, colour, onChange, ...field }: ColourFieldProps): ReactNode {
  return (
    <TextField
      {...field}
      value={typed}
      placeholder={colour}
      spellCheck={false}
      autoComplete="off"
      onChange={(event) => onChange(event.target.value)}
      suffix={
        <input
          type="color"
          aria-label={`Pick the ${field.label.toLowerCase()}`}
          value={colour}
          onChange={(event) => onChange(event.target.value.toUpperCase())}
          className="control block w-11! cursor-pointer p-1"
        />
      }
    />
  )
}
