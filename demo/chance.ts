import { createHash } from 'node:crypto'

/** Draws that are the same at every start, for one seed. */
export class Chance {
  #drawn = 0

  constructor(private readonly seed: string) {}

  /** Both ends included. */
  between(least: number, most: number): number {
    const bits = createHash('sha256').update(`${this.seed} ${this.#drawn++}`).digest().readUInt32BE()
    return least + (bits % (most - least + 1))
  }

  percent(share: number): boolean {
    return this.between(1, 100) <= share
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T
  }
}
