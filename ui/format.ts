// Nothing here asks the runtime for its locale, so the server and every browser give the same text.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB']

function groupDigits(digits: string): string {
  return digits.replace(/\B(?=(\d{3})+$)/g, ',')
}

/** `'-1250.5'` gives `-1,250.50`. It works on the digits and never rounds; other text is returned as it is. */
export function formatMoney(amount: string, symbol = ''): string {
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(amount) ?? []
  return whole ? `${sign}${symbol}${groupDigits(whole)}.${fraction.padEnd(2, '0')}` : amount
}

export function formatCount(count: number | bigint): string {
  return String(count).replace(/\d+/, groupDigits)
}

/** `1 job`, `1,200 jobs`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`
}

export function formatBytes(bytes: number): string {
  let size = bytes
  let unit = 0
  for (; size >= 999.5 && unit < BYTE_UNITS.length - 1; unit++) size /= 1000
  return `${Number(size.toFixed(size < 10 ? 1 : 0))} ${BYTE_UNITS[unit]}`
}

/** `'2026-03-09'` gives `Mar 9, 2026`, in every time zone. Other text is returned as it is. */
export function formatDate(date: string): string {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(date) ?? []
  const name = MONTHS[Number(month) - 1]
  return name ? `${name} ${Number(day)}, ${year}` : date
}

/** `Mar 9, 2026, 14:05`, on a clock that is `offsetMinutes` ahead of UTC. */
export function formatInstant(instant: Date, offsetMinutes = 0): string {
  const clock = new Date(instant.getTime() + offsetMinutes * 60_000).toISOString()
  return `${formatDate(clock.slice(0, 10))}, ${clock.slice(11, 16)}`
}
