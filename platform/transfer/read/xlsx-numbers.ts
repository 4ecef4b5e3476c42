import { fromSerial } from '../spreadsheet-dates'
import type { Cell } from './table'

/** `mask` is a format such as `00000` or `000-0000`, which shows a number as a code. */
export type NumberFormat = { shows: 'number' | 'date' | 'time' | 'percent' } | { shows: 'code'; mask: string }

export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    const within = (from: number, to: number): boolean => id >= from && id <= to
    if (within(18, 21) || within(32, 33) || within(45, 47)) return { shows: 'time' }
    if (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81)) return { shows: 'date' }
    return { shows: within(9, 10) ? 'percent' : 'number' }
  }
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '')
  if (/[dy]|mmm/i.test(signs)) return { shows: 'date' }
  if (/[hs]/i.test(signs)) return { shows: 'time' }
  if (signs.includes('%')) return { shows: 'percent' }
  if (/^("[^"0]*"|\\[^0]|[- ])*0("[^"0]*"|\\[^0]|[- 0])+$/.test(code)) {
    return { shows: 'code', mask: code.replace(/["\\]/g, '') }
  }
  return { shows: 'number' }
}

export function numberCell(stored: string, format: NumberFormat | undefined, from1904: boolean): Cell {
  // Spreadsheets show 15 digits, and what lies beyond is noise of binary arithmetic.
  const value = stored.length > 15 ? Number(Number(stored).toPrecision(15)) : Number(stored)
  if (!Number.isFinite(value)) return { kind: 'error', text: stored, message: 'This is not a number.' }
  const number = (text: string): Cell => ({
    kind: 'number',
    text,
    value,
    percent: format?.shows === 'percent',
  })
  switch (format?.shows) {
    case 'date':
      return dateCell(fromSerial(Number(stored), from1904), stored)
    case 'time':
      return value >= 0 ? clockTime(value) : number(String(value))
    case 'percent':
      return number(`${Number((value * 100).toPrecision(15))}%`)
    case 'code':
      return number(Number.isSafeInteger(value) && value >= 0 ? masked(value, format.mask) : String(value))
    default:
      return number(String(value))
  }
}

export function dateCell(instant: string | undefined, stored: string): Cell {
  if (!instant) return { kind: 'error', text: stored, message: 'This date is out of range. Type it as text.' }
  const text = instant.slice(0, 19).replace('T00:00:00', '').replace('T', ' ')
  return { kind: 'date', text, instant }
}

function clockTime(days: number): string {
  const seconds = Math.round(days * 86_400)
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
  return parts.map((part) => String(part).padStart(2, '0')).join(':')
}

function masked(value: number, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length
  const digits = String(value).padStart(places, '0')
  let [from, to] = [0, digits.length - places]
  return mask.replace(/0/g, () => {
    const next = digits.slice(from, ++to)
    from = to
    return next
  })
}
