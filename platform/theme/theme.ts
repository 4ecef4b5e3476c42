import { z } from 'zod'
import { longHex } from './contrast'
import { FONT_NAMES } from './fonts'
import { completeTheme, type Theme } from './theme-defaults'

export { FONTS, FONT_NAMES, type FontName } from './fonts'
export { DEFAULT_THEME, type Theme } from './theme-defaults'

const color = z
  .string()
  .regex(/^#([0-9a-f]{3}){1,2}$/i, 'Give a colour as #RRGGBB, such as #24578F.')
  .overwrite(longHex)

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

/** Never throws: each stored value that is not valid falls back by itself. */
export function resolveTheme(stored: unknown): Theme {
  return completeTheme(storedSchema.parse(stored))
}
