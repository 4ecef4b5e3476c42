import { BLACK, contrastRatio, mix, readableOn, textOn, WHITE } from './contrast'
import { FONTS } from './fonts'
import type { Theme } from './theme-defaults'

const INK = '#181B21'
const MUTED_INK = '#565D6B'

/** A visibly different shade of the brand on which the brand's text colour is still readable. */
function hoverShade(brand: string): string {
  const text = textOn(brand)
  if (contrastRatio(text, brand) > 12) return mix(brand, text, 0.14)
  return mix(brand, text === WHITE ? BLACK : WHITE, 0.22)
}

/** Every value is a literal, so the result themes any element it is set on, not only the root. */
export function themeVariables(theme: Theme): Record<`--${string}`, string> {
  const { brand, ground } = theme
  const onBrand = textOn(brand)
  const tint = mix(brand, WHITE, 0.9)
  const darkGround = textOn(ground) === WHITE
  return {
    '--brand': brand,
    '--brand-hover': hoverShade(brand),
    '--brand-tint': tint,
    // The darker of the light backgrounds that brand text appears on: its own tint, or the kit's grey.
    '--brand-text': readableOn('#F0F1F4', readableOn(tint, brand)),
    '--on-brand': onBrand,
    '--on-brand-muted': readableOn(brand, mix(onBrand, brand, 0.25)),
    '--ground': ground,
    '--on-ground': readableOn(ground, darkGround ? WHITE : INK),
    '--on-ground-muted': readableOn(ground, darkGround ? mix(WHITE, ground, 0.25) : MUTED_INK),
    '--on-ground-brand': readableOn(ground, brand),
    '--on-ground-danger': readableOn(ground, '#B42318'),
    '--font-body': FONTS[theme.font],
    '--font-heading': FONTS[theme.headingFont],
  }
}
