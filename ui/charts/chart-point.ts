export interface ChartPoint {
  label: string
  /** Only sizes the bar, so it may be approximate. A negative value draws no bar. */
  value: number
  /** The exact value as text, such as formatted money. */
  display?: string
}

export function percentOf(value: number, top: number): string {
  return `${top > 0 ? (Math.max(0, value) / top) * 100 : 0}%`
}
