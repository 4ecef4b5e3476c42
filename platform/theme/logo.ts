import { createHash } from 'node:crypto'
import type { CatalogDb } from '@/platform/catalog/catalog'
import type { Platform } from '@/platform/platform'
import { assetRoutes } from '@/routes/assets'
import { logoType } from './logo-type'

/** Opened by itself, an SVG is a document. This leaves it no script, no origin and no way to fetch anything. */
export const LOGO_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'; sandbox"

export interface CheckedLogo {
  type: string
  digest: string
  bytes: Uint8Array<ArrayBuffer>
}

export function checkLogo(bytes: Uint8Array): CheckedLogo {
  return {
    type: logoType(bytes),
    digest: createHash('sha256').update(bytes).digest('hex').slice(0, 32),
    bytes: new Uint8Array(bytes),
  }
}

/** Stores or removes the logo, and gives the theme's path for it, which changes with the image. */
export async function storeLogo(
  db: CatalogDb,
  tenantId: string,
  logo: CheckedLogo | null,
): Promise<string | undefined> {
  await db.logo.deleteMany({ where: { tenantId } })
  if (!logo) return undefined
  await db.logo.createMany({ data: { tenantId, ...logo } })
  return assetRoutes.logo({ v: logo.digest })
}

/** Browsers must ask each time, since a host can pass to another tenant. A 304 makes no catalog query when warm. */
export async function logoResponse(
  { catalog }: Platform,
  tenantId: string,
  ifNoneMatch: string | null,
): Promise<Response | null> {
  const where = { tenantId }
  const headersFor = (digest: string): Record<string, string> => ({
    ETag: `"${digest}"`,
    'Cache-Control': 'private, no-cache',
  })
  const known = await catalog.cached(
    `logo:${tenantId}`,
    async (db) => ({ logo: await db.logo.findFirst({ where, select: { digest: true } }) }),
    () => tenantId,
  )
  if (!known?.logo) return null
  if (ifNoneMatch?.includes(`"${known.logo.digest}"`))
    return new Response(null, { status: 304, headers: headersFor(known.logo.digest) })
  const logo = await catalog.db.logo.findFirst({ where })
  return (
    logo && new Response(logo.bytes, { headers: { ...headersFor(logo.digest), 'Content-Type': logo.type } })
  )
}
