import type { ReactNode } from 'react'
import { PackageUtilities } from '@/generated/package-utilities'
import { packages } from '@/generated/packages'
import { linkedContent } from '@/platform/content/linked-content'
import { currentSite } from '@/platform/next/guard'
import { currentPlatform } from '@/platform/platform'

/** Adds the styles and script of the tenant's package, and of no other. */
export default async function TenantLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const site = await currentSite()
  if (site.kind !== 'tenant') return children
  const { styles, script } = await linkedContent(currentPlatform(), site.tenant.package)
  return (
    <>
      {site.tenant.package !== null && (
        <PackageUtilities index={Object.keys(packages).indexOf(site.tenant.package)} />
      )}
      {styles && <link rel="stylesheet" href={styles} precedence="tenant" />}
      {script && <script type="module" async src={script} />}
      {children}
    </>
  )
}
