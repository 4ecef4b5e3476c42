import type { Platform } from '@/platform/platform'
import { assetRoutes } from '@/routes/assets'
import { findContent } from './find-content'

/** The addresses of the files that each of a tenant's pages loads, where its package or the project has them. */
export interface LinkedContent {
  styles?: string
  script?: string
}

async function look(platform: Platform, packageName: string | null): Promise<LinkedContent> {
  const [styles, script] = await Promise.all(
    ['styles.css', 'script.js'].map(async (path) => {
      const file = await findContent(platform, packageName, [path])
      return file && assetRoutes.content({ path }, { v: file.version })
    }),
  )
  return { styles, script }
}

/** In production the disk is asked once for each package, and not for each page. */
export async function linkedContent(platform: Platform, packageName: string | null): Promise<LinkedContent> {
  if (process.env.NODE_ENV === 'development') return look(platform, packageName)
  const known = platform.shared('linked content', () => new Map<string | null, LinkedContent>())
  const linked = known.get(packageName) ?? (await look(platform, packageName))
  known.set(packageName, linked)
  return linked
}
