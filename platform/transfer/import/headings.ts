import type { Resource } from '@/platform/resource/resource'
import { isCurrency } from '../cells/numbers'
import { spelling } from '../cells/spelling'

export type FieldFinder = (heading: string) => string | undefined

/** Finds the field that a heading names, by name or else by label, in any case or spacing. */
export function fieldFinder(resource: Resource): FieldFinder {
  const fields = Object.entries(resource.fields)
  const known = new Map([
    ...fields.map(([name, { label }]) => [spelling(`${resource.label.one} ${label}`), name] as const),
    ...fields.map(([name, { label }]) => [spelling(label), name] as const),
    ...fields.map(([name]) => [spelling(name), name] as const),
  ])
  return (heading) => {
    if (Object.hasOwn(resource.fields, heading)) return heading
    if (heading.length > 200 || heading.includes('%')) return undefined
    // "Amount (USD)" is the amount. "Amount (cents)" is not.
    const bare = heading.replace(/[([](.*)[)\]]\s*$/, (whole, unit: string) =>
      isCurrency(unit.trim()) ? '' : whole,
    )
    return known.get(spelling(bare))
  }
}
