export const WHITE = '#FFFFFF'
export const BLACK = '#000000'

/** The least contrast WCAG 2 level AA allows for body text. */
export const AA_CONTRAST = 4.5

export const HEX_COLOUR = /^#([0-9a-f]{3}){1,2}$/i

const STEPS = 50

/** Spells #RGB as #RRGGBB, and leaves anything else as it is. */
export function longHex(color: string): string {
  return color.length === 4 ? color.replace(/[^#]/g, '$&$&') : color
}

function channel(color: string, index: number): number {
  return parseInt(longHex(color).slice(1 + index * 2, 3 + index * 2), 16)
}

function luminance(color: string): number {
  const linear = (index: number): number => {
    const value = channel(color, index) / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  }
  return 0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2)
}

/** The WCAG 2 contrast of two hex colours, from 1 to 21. */
export function contrastRatio(first: string, second: string): number {
  const [a, b] = [luminance(first), luminance(second)]
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05)
}

/** The colour that lies `share` (0 to 1) of the way from one colour to another. */
export function mix(from: string, to: string, share: number): string {
  const parts = [0, 1, 2].map((index) =>
    Math.round(channel(from, index) * (1 - share) + channel(to, index) * share)
      .toString(16)
      .padStart(2, '0'),
  )
  return `#${parts.join('').toUpperCase()}`
}

/** White or black, whichever reads better. One of the two always reaches AA. */
export function textOn(background: string): string {
  return contrastRatio(WHITE, background) >= contrastRatio(BLACK, background) ? WHITE : BLACK
}

/** The colour, darkened or lightened just enough to reach AA on the background. */
export function readableOn(background: string, color: string): string {
  const limit = textOn(background)
  for (let step = 0; step < STEPS; step++) {
    const candidate = mix(color, limit, step / STEPS)
    if (contrastRatio(candidate, background) >= AA_CONTRAST) return candidate
  }
  return limit
}
