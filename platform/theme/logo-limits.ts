/** Well under the 1 MB that Next.js lets a server action receive. */
export const MAX_LOGO_BYTES = 500_000
export const MAX_LOGO_PIXELS = 4096

export const LOGO_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/svg+xml'] as const
export type LogoType = (typeof LOGO_TYPES)[number]

export const LOGO_TOO_LARGE = `A logo can have at most ${MAX_LOGO_BYTES / 1000} kB. Choose a smaller file.`
export const NOT_A_LOGO = 'That file is not a PNG, JPEG, GIF, WebP or SVG image.'
