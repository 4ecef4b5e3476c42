const DAY = 86_400_000
const EPOCH_1900 = Date.UTC(1899, 11, 30)
const EPOCH_1904 = Date.UTC(1904, 0, 1)
/** Excel counts a 29 February 1900 and other programs do not, so they agree only from here on. */
const MARCH_1900 = 61
const YEAR_10000 = Date.UTC(10_000, 0, 1)

/** The ISO 8601 instant of a spreadsheet's day number, or undefined for a number that is no certain date. */
export function fromSerial(serial: number, from1904 = false): string | undefined {
  const time = (from1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(serial * DAY)
  return serial >= (from1904 ? 1 : MARCH_1900) && time < YEAR_10000 ? new Date(time).toISOString() : undefined
}

export function toSerial(iso: string): number | undefined {
  const serial = (Date.parse(iso) - EPOCH_1900) / DAY
  return serial >= MARCH_1900 ? serial : undefined
}
