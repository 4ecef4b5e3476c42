import { textOn } from './contrast'
import { FONTS } from './fonts'
import type { Theme } from './theme-defaults'

/** The name's initial on the brand colour. Only a letter or digit is taken, so no markup can get in. */
export function faviconSvg(name: string, theme: Theme): string {
  const initial = /[\p{L}\p{N}]\p{M}*/u.exec(name.toUpperCase())?.[0] ?? ''
  return (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">' +
    `<rect width="64" height="64" rx="14" fill="${theme.brand}"/>` +
    '<text x="32" y="32" dy=".35em" text-anchor="middle" font-size="40" font-weight="700" ' +
    `font-family="${FONTS[theme.headingFont]}" fill="${textOn(theme.brand)}">${initial}</text></svg>`
  )
}
