import { z } from 'zod'
import { HEX_COLOUR, longHex } from './contrast'
import { FONT_NAMES } from './fonts'
import { completeTheme, type Theme } from './theme-defaults'

export { FONTS, FONT_NAMES, type FontName } from './fonts'
export { DEFAULT_THEME, type Theme } from './theme-defaults'

const color = z.string().regex(HEX_COLOUR, 'Give a colour as #RRGGBB, such as #24578F.').overwrite(longHex)

const font = z.enum(FONT_NAMES, `Choose one of these fonts: ${FONT_NAMES.join(', ')}.`)

// Browsers read a leading // or /\ as another host.
const logo = z
  .string()
  .max(500, 'A logo path can have at most 500 characters.')
  .regex(/^\/(?!\/)[\w\-.~%/?=&]+$/, 'Give the logo as a path on this site, such as /content/logo.svg.')

export const themeSchema = z
  .strictObject({ brand: color, ground: color, font, headingFont: font, logo })
  .partial()

export type ThemeSettings = z.output<typeof themeSchema>

const storedSchema = z
  .object({
    brand: color.optional().catch(undefined),
    ground: color.optional().catch(undefined),
    font: font.optional().catch(undefined),
    headingFont: font.optional().catch(undefined),
    logo: logo.optional().catch(undefined),
  })
  .catch({})

/** Never throws: each stored value that is not valid is left out by itself. */
export function themeSettings(stored: unknown): ThemeSettings {
  return storedSchema.parse(stored)
}

export function resolveTheme(stored: unknown): Theme {
  return completeTheme(themeSettings(stored))
}
