export function quantile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const value = sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))]
  if (value === undefined) throw new Error('Nothing was measured.')
  return value
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5)
}

/** Milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const startedAt = performance.now()
  await work()
  return performance.now() - startedAt
}

/** Measures the sides in turn, so that a change in the machine's speed hits them alike. Gives each side's median. */
export async function alternate<const Sides extends readonly (() => Promise<number>)[]>(
  rounds: number,
  ...sides: Sides
): Promise<{ [Index in keyof Sides]: number }> {
  const samples = sides.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) samples[index]?.push(await side())
  }
  return samples.map(median) as { [Index in keyof Sides]: number }
}
