import { fromSerial } from '../spreadsheet-dates'
import { UNREADABLE, type Readings } from './readings'
import { spelling } from './spelling'

export interface DateReading {
  /** `YYYY-MM-DD` with the day first and with the month first. */
  readings: Readings
  /** What had to be assumed or left out, for the import's report. */
  notice?: string
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt']
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\.?,? /i
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
/** From 1954 to 2119. Smaller numbers are more likely years or counts. */
const SERIALS = { from: 20_000, to: 80_000 }

let months: Map<string, number> | undefined

export function readDate(written: string, from1904 = false): DateReading {
  if (/^\d{4}-\d\d-\d\d$/.test(written))
    return certain(written.slice(0, 4), written.slice(5, 7), written.slice(8))
  const text = written.normalize('NFKC').replace(/\s+/g, ' ').replace(WEEKDAY, '')
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const serial = Number(text.replace(',', '.'))
    const date = serial >= SERIALS.from && serial <= SERIALS.to ? fromSerial(serial, from1904) : undefined
    const notice = `Numbers were read as spreadsheet dates, counted from ${from1904 ? 1904 : 1900}.`
    return { readings: [date?.slice(0, 10), date?.slice(0, 10)], notice }
  }
  const time = TIME.exec(text)
  if (!time) return readDay(text)
  const [, hour, minute, second = '0', half = '', zone] = time
  const midnight = Number(hour) === (/^a/i.test(half) ? 12 : 0) && !/[1-9]/.test(minute + second)
  // 23:00 UTC is the next day for half the world, and the file does not say which half is meant.
  if (!midnight && zone && !/[1-9]/.test(zone)) return { readings: UNREADABLE }
  const day = readDay(text.slice(0, time.index))
  return midnight ? day : { ...day, notice: TIME_DROPPED }
}

export const TIME_DROPPED = 'Times of day were left out.'

function readDay(text: string): DateReading {
  const yearFirst =
    /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)[.日]?$/.exec(text) ??
    /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text)
  if (yearFirst) return certain(yearFirst[1]!, yearFirst[2]!, yearFirst[3]!)
  const numeric = /^(\d\d?)(?:[-/.] ?| )(\d\d?)(?:[-/.] ?| )(\d{4}|\d\d)$/.exec(text)
  if (numeric) {
    const [, first = '', second = '', year = ''] = numeric
    return withYear(year, (full) => [isoDate(full, second, first), isoDate(full, first, second)])
  }
  const words =
    text.replace(/(?<=\d)(st|nd|rd|th|er)\b| (of|de)(?= )/gi, '').match(/\d+|[\p{L}\p{M}]+/gu) ?? []
  const [a = '', b = '', c = ''] = words
  const named = /\d/.test(a) ? (a.length === 4 ? [a, b, c] : [c, b, a]) : [c, a, b]
  const [year = '', name = '', day = ''] = named
  const month = monthNumbers().get(spelling(name))
  if (words.length !== 3 || !month || !/^(\d{4}|\d\d)$/.test(year) || !/^\d\d?$/.test(day)) {
    return { readings: UNREADABLE }
  }
  return withYear(year, (full) => certain(full, String(month), day).readings)
}

function withYear(year: string, read: (year: string) => Readings): DateReading {
  if (year.length === 4) return { readings: read(year) }
  const notice = 'Two-digit years were read as the last part of the date, from 1969 to 2068.'
  return { readings: read((Number(year) < 69 ? '20' : '19') + year), notice }
}

function certain(year: string, month: string, day: string): DateReading {
  const date = isoDate(year, month, day)
  return { readings: [date, date] }
}

function isoDate(year: string, month: string, day: string): string | undefined {
  const [y, m, d] = [Number(year), Number(month), Number(day)]
  const leap = m === 2 && y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0)
  if (d < 1 || d > (leap ? 29 : (DAYS_IN_MONTH[m - 1] ?? 0))) return undefined
  return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
}

function monthNumbers(): Map<string, number> {
  if (months) return months
  months = new Map([
    ['sept', 9],
    ['mrz', 3],
  ])
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const names = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' })
      for (let index = 0; index < 12; index++)
        months.set(spelling(names.format(Date.UTC(2000, index))), index + 1)
    }
  }
  return months
}
