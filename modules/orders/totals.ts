// The browser runs this too, for the editor's live figures. What is stored is always the server's own result.
import { fromCents, toCents } from '@/platform/resource/money'
import type { OrderLine } from './resource'

export const RATE_DECIMALS = 4

const WHOLE = 100n * 10n ** BigInt(RATE_DECIMALS)

export interface Totals {
  subtotal: string
  /** In percent, such as `6` or `8.875`. Null for a state that has no rate. */
  taxRate: string | null
  tax: string
  total: string
}

/** Percentages by state code. */
export type TaxRates = Readonly<Record<string, string>>

type Priced = Pick<OrderLine, 'quantity' | 'unitPrice'>

export function stateCode(typed: string): string {
  return typed.trim().toUpperCase()
}

export function rateFor(rates: TaxRates, state: string | null): string | null {
  return state !== null && Object.hasOwn(rates, state) ? (rates[state] ?? null) : null
}

/** An order keeps the rate it was placed at for as long as it keeps its state. */
export function ratesFor(
  configured: TaxRates,
  saved: { state: string | null; taxRate: string | null } | null,
): TaxRates {
  if (!saved?.state) return configured
  const others = Object.fromEntries(Object.entries(configured).filter(([state]) => state !== saved.state))
  return saved.taxRate === null ? others : { ...others, [saved.state]: saved.taxRate }
}

export function lineAmount({ quantity, unitPrice }: Priced): string {
  return fromCents(BigInt(quantity) * toCents(unitPrice))
}

/** Exact. The tax is rounded half up, once, on the subtotal. No amount may be negative. */
export function totalsOf(lines: readonly Priced[], taxRate: string | null): Totals {
  const subtotal = lines.reduce((sum, line) => sum + toCents(lineAmount(line)), 0n)
  const [whole = '', fraction = ''] = (taxRate ?? '0').split('.')
  const tax = (subtotal * BigInt(whole + fraction.padEnd(RATE_DECIMALS, '0')) + WHOLE / 2n) / WHOLE
  return { subtotal: fromCents(subtotal), taxRate, tax: fromCents(tax), total: fromCents(subtotal + tax) }
}
