import type { ReactNode } from 'react'
import type { Field, Value } from '@/platform/resource/fields'
import { Badge } from '@/ui/badge'
import { Blank } from '@/ui/description-list'
import { formatDate, formatMoney } from '@/ui/format'
import { Time } from '@/ui/time'

export function FieldValue({ field, value }: { field: Field; value: Value }): ReactNode {
  if (value === null) return <Blank />
  const text = String(value)
  switch (field.kind) {
    case 'choice':
      return <Badge tone={field.tones?.[text]}>{field.options[text] ?? text}</Badge>
    case 'money':
      return formatMoney(text)
    case 'flag':
      return value ? 'Yes' : 'No'
    case 'date':
      return formatDate(text)
    case 'instant':
      return <Time value={text} />
    default:
      return text
  }
}
