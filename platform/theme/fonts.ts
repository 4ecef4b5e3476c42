/** The fonts a tenant may choose. All are installed on the reader's device, so no page fetches a font. */
export const FONTS = {
  System: "system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif",
  Arial: "Arial, 'Liberation Sans', Helvetica, sans-serif",
  Helvetica: "'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif",
  Verdana: "Verdana, 'DejaVu Sans', Geneva, sans-serif",
  Tahoma: "Tahoma, 'DejaVu Sans Condensed', Geneva, sans-serif",
  'Trebuchet MS': "'Trebuchet MS', 'Fira Sans', Ubuntu, sans-serif",
  Georgia: "Georgia, Gelasio, 'Noto Serif', 'DejaVu Serif', serif",
  Palatino: "Palatino, 'Palatino Linotype', 'Book Antiqua', P052, serif",
  'Times New Roman': "'Times New Roman', 'Liberation Serif', Times, serif",
  'Courier New': "'Courier New', 'Liberation Mono', Courier, monospace",
} as const

export type FontName = keyof typeof FONTS

export const FONT_NAMES = Object.keys(FONTS) as [FontName, ...FontName[]]
