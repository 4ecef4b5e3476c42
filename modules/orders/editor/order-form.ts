// The editor names a line's controls by a key that stays put when other lines go, as in `lines.7.item`.
import { isProblem, Problem } from '@/platform/errors/problem'
import { formInput } from '@/platform/resource/form-input'
import { checkValue } from '@/platform/resource/values'
import { LINE_FIELDS, orders, type OrderLine } from '../resource'
import type { OrderInput } from '../schemas'

export type FormValues = Readonly<Record<string, string>>
type LinePart = keyof OrderLine

export const LINE_PARTS = Object.keys(LINE_FIELDS) as LinePart[]
export const NEW_QUANTITY = '1'

export function controlName(key: string, part: LinePart): string {
  return `lines.${key}.${part}`
}

function typedLine(values: FormValues, key: string): Record<string, unknown> {
  const typed = Object.fromEntries(LINE_PARTS.map((part) => [part, values[controlName(key, part)] ?? '']))
  return formInput({ model: 'OrderLine', fields: LINE_FIELDS }, typed)
}

function isUntouched(values: FormValues, key: string): boolean {
  const typed = (part: LinePart): string => values[controlName(key, part)]?.trim() ?? ''
  return !typed('item') && !typed('unitPrice') && ['', NEW_QUANTITY].includes(typed('quantity'))
}

/** A line's figures, if what is typed so far can be added up. */
export function pricedLine(values: FormValues, key: string): Omit<OrderLine, 'item'> | null {
  const typed = typedLine(values, key)
  const quantity = checkValue(LINE_FIELDS.quantity, typed.quantity)
  const price = checkValue(LINE_FIELDS.unitPrice, typed.unitPrice)
  if (!('value' in quantity && 'value' in price) || String(price.value).startsWith('-')) return null
  return { quantity: Number(quantity.value), unitPrice: String(price.value) }
}

/** Hands the form to `save` without its untouched lines, and moves the errors of lines back to their controls. */
export async function submitOrderForm<T>(
  values: FormValues,
  save: (input: OrderInput) => Promise<T>,
): Promise<T> {
  const all = Object.keys(values).flatMap((name) => /^lines\.(\d+)\.item$/.exec(name)?.[1] ?? [])
  const filled = all.filter((key) => !isUntouched(values, key))
  const keys = filled.length > 0 ? filled : all.slice(0, 1)
  try {
    return await save({
      ...formInput(orders, values),
      lines: keys.map((key) => typedLine(values, key)),
    } as OrderInput)
  } catch (error) {
    if (!isProblem(error) || !error.details.fields) throw error
    const fields = Object.entries(error.details.fields).map(([name, message]): [string, string] => [
      name.replace(/(?<=^lines\.)\d+/, (index) => keys[Number(index)] ?? index),
      message,
    ])
    throw new Problem(error.kind, error.message, { ...error.details, fields: Object.fromEntries(fields) })
  }
}
