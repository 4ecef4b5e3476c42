import { mix, WHITE } from './contrast'
import type { FontName } from './fonts'

export interface Theme {
  brand: string
  ground: string
  font: FontName
  headingFont: FontName
  logo?: string
}

export const DEFAULT_THEME: Theme = {
  brand: '#24578F',
  ground: '#DDEAF6',
  font: 'System',
  headingFont: 'System',
}

/** Fills in what valid settings leave out. Free of zod, so that a live preview can call it in the browser. */
export function completeTheme(settings: Partial<Theme>): Theme {
  const font = settings.font ?? DEFAULT_THEME.font
  return {
    brand: settings.brand ?? DEFAULT_THEME.brand,
    ground: settings.ground ?? (settings.brand ? mix(settings.brand, WHITE, 0.94) : DEFAULT_THEME.ground),
    font,
    headingFont: settings.headingFont ?? font,
    ...(settings.logo ? { logo: settings.logo } : {}),
  }
}
