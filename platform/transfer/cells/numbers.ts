import { UNREADABLE, type Readings } from './readings'

const CODES = Intl.supportedValuesOf('currency').join('|')
const CURRENCY = new RegExp(
  String.raw`(?:US|AU|CA|NZ|HK|MX|[ACRS])\$|\$ ?(?:US|CA|AU)D?|(?!¢)\p{Sc}|${CODES}|[kK]r\.?|zł|Kč|Ft|Fr\.|円|元`,
  'u',
)
const ONLY_CURRENCY = new RegExp(`^(?:${CURRENCY.source})$`, 'u')

/** Thousands in threes, or in the Indian manner, with one kind of separator. */
const grouped = (separators: string, mark: string): RegExp =>
  new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}([${separators}])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})` +
      String.raw`(?:[${mark}](\d*|-{1,2}))?(?:[eE]([+-]?\d{1,2}))?$`,
  )
const WITH_POINT = grouped(", '’", '.')
const WITH_COMMA = grouped(". '’", ',')

export function isCurrency(text: string): boolean {
  return ONLY_CURRENCY.test(text)
}

/** Plain decimal text, such as `-1250.5`, under a decimal point and under a decimal comma. */
export function readNumber(text: string): { readings: Readings; currency?: string } {
  if (/^-?[1-9]\d*$/.test(text)) return { readings: [text, text] }
  if (/^-?[1-9]\d*\.\d[1-9]$/.test(text)) return { readings: [text, undefined] }
  // Only width is normalised: NFKC would also turn 10² into 102.
  let rest = text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/\s/g, ' ')
  rest = rest.replace(/[−–‐]/g, '-')
  const found = CURRENCY.exec(rest)
  if (found) {
    const [before, after] = [rest.slice(0, found.index), rest.slice(found.index + found[0].length)]
    if (/\d/.test(before) && /\d/.test(after)) return { readings: UNREADABLE }
    rest = (before + after).trim()
  }
  const negative = /^\((.*)\)$|^-(.*)$|^(.*\d) ?-$/.exec(rest)
  const digits = (negative ? (negative[1] ?? negative[2] ?? negative[3]!) : rest.replace(/^\+/, '')).trim()
  const readings = [plain(digits, WITH_POINT, !!negative), plain(digits, WITH_COMMA, !!negative)] as const
  return { readings, currency: found?.[0] }
}

/** Moves digits as text, so that no amount passes through binary fractions. */
function plain(text: string, pattern: RegExp, negative: boolean): string | undefined {
  const match = pattern.exec(text)
  if (!match || (pattern === WITH_COMMA && match[1]!.includes(','))) return undefined
  const whole = match[1]!.replace(/\D/g, '')
  const digits = whole + (match[3] ?? '').replace(/\D/g, '')
  if (digits === '') return undefined
  const point = whole.length + Number(match[4] ?? 0)
  const padded = '0'.repeat(Math.max(0, -point)) + digits.padEnd(point, '0')
  const before = padded.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = padded.slice(Math.max(0, point)).replace(/0+$/, '')
  const exact = after ? `${before}.${after}` : before
  // Programs print 99.9 as 99.90000000000001. Like a spreadsheet, take 15 digits of that.
  const number = after.length > 6 && exact.length > 16 ? String(Number(Number(exact).toPrecision(15))) : exact
  return negative && number !== '0' ? `-${number}` : number
}
