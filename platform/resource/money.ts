/** Fifteen digits: every amount in range is exact as a JSON number too. */
export const MAX_MONEY = '9999999999999.99'

const AMOUNT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d{1,2}))?$/

/** Whether text is a plain decimal with at most two places, which is what `toCents` takes. */
export function isAmount(text: string): boolean {
  return AMOUNT.test(text)
}

export function toCents(amount: string): bigint {
  const parts = AMOUNT.exec(amount)
  if (!parts) throw new RangeError(`"${amount}" is not an amount with at most two decimals.`)
  return BigInt(`${parts[1]}${parts[2]}${(parts[3] ?? '').padEnd(2, '0')}`)
}

export function fromCents(cents: bigint | number): string {
  const digits = String(cents < 0 ? -cents : cents).padStart(3, '0')
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`
}
