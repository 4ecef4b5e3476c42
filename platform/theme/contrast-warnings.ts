import { AA_CONTRAST, contrastRatio, WHITE } from './contrast'
import type { Theme } from './theme-defaults'

/** The least that WCAG 2 level AA asks between a control and what is around it. */
const AA_SHAPES = 3

// Rounded down, so that 4.49 is not shown as the 4.5 that it misses.
function ratio(value: number): string {
  return `${(Math.floor(value * 10) / 10).toFixed(1)}:1`
}

/** Text always stays readable. These say where that takes another shade than the chosen one, or where shapes fade. */
export function contrastWarnings({ brand, ground }: Theme): string[] {
  const [onWhite, onGround] = [contrastRatio(brand, WHITE), contrastRatio(brand, ground)]
  return [
    onWhite < AA_CONTRAST &&
      `The brand colour on white is ${ratio(onWhite)}, and text needs ${AA_CONTRAST}:1. Links will use a darker shade.`,
    onGround < AA_SHAPES &&
      `The brand colour on the background is ${ratio(onGround)}, and buttons need ${AA_SHAPES}:1 to stand out.`,
  ].filter((warning) => warning !== false)
}
