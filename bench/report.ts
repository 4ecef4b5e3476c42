export type Target = { atLeast: number } | { atMost: number }

function figure(value: number): string {
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  )
}

function verdict(value: number, target?: Target): string {
  if (!target) return ''
  const [met, wanted] =
    'atLeast' in target
      ? [value >= target.atLeast, `at least ${target.atLeast}`]
      : [value <= target.atMost, `at most ${target.atMost}`]
  return `${met ? 'met' : 'MISSED'} (${wanted})`
}

function line(work: string, figures: string, ratio: string, outcome: string): void {
  console.log(`${work.padEnd(68)} ${figures.padStart(28)} ${ratio.padStart(7)}  ${outcome}`.trimEnd())
}

/** One side against another. The target is for their ratio. */
export function compare(
  work: string,
  [first, second]: readonly [number, number],
  unit: string,
  target?: Target,
): void {
  line(
    work,
    `${figure(first)} : ${figure(second)} ${unit}`,
    (first / second).toFixed(2),
    verdict(first / second, target),
  )
}

export function state(work: string, value: number, unit: string, target?: Target): void {
  line(work, `${figure(value)} ${unit}`, '', verdict(value, target))
}
