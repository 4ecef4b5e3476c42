import type { ReactNode } from 'react'
import { mayBeBlank, type Field, type Value } from '@/platform/resource/fields'
import { CheckboxField, SelectField, TextArea, TextField } from '@/ui/form/fields'

interface FieldControlProps {
  name: string
  field: Field
  value: Value
  hint?: ReactNode
}

/** Numbers are typed into text inputs: a number input would send what it cannot read as a blank. */
export function FieldControl({ name, field, value, hint }: FieldControlProps): ReactNode {
  const { label, required } = field
  const optional = mayBeBlank(field)
  const common = {
    name,
    label,
    hint,
    required,
    optional,
    defaultValue: String(value ?? ''),
    autoComplete: 'off',
  }
  switch (field.kind) {
    case 'flag':
      return <CheckboxField {...{ name, label, hint }} defaultChecked={value === true} className="sm:pt-8" />
    case 'choice': {
      const options = Object.entries(field.options).map(([option, text]) => ({ value: option, label: text }))
      return <SelectField {...common} options={options} placeholder={'default' in field ? undefined : ''} />
    }
    case 'integer': {
      const range =
        field.min !== undefined && field.max !== undefined ? `${field.min} to ${field.max}` : undefined
      return <TextField {...common} inputMode="numeric" suffix={range} />
    }
    case 'money':
      return <TextField {...common} inputMode="decimal" placeholder="0.00" />
    case 'date':
      return <TextField {...common} type="date" max="9999-12-31" />
    default:
      // An input would drop the line breaks that an import or the API put into a value.
      return (field.kind === 'text' && field.multiline) || /[\r\n]/.test(common.defaultValue) ? (
        <TextArea {...common} className="col-span-full" />
      ) : (
        <TextField {...common} />
      )
  }
}
