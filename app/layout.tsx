import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { currentSite } from '@/platform/next/guard'
import { lookOf } from '@/platform/theme/look'
import { themeVariables } from '@/platform/theme/theme-css'
import { assetRoutes } from '@/routes/assets'
import '@/ui/styles.css'
import { ImpersonationNotice } from './_account/impersonation-notice'

// Every page depends on its host, so none may be prerendered or cached.
export const dynamic = 'force-dynamic'

export async function generateMetadata(): Promise<Metadata> {
  const { title, theme } = lookOf(await currentSite())
  return {
    title: { default: title, template: `%s · ${title.replaceAll('%s', '%\u200bs')}` },
    icons: theme.logo ?? assetRoutes.favicon(),
  }
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { theme } = lookOf(await currentSite())
  return (
    <html lang="en" style={themeVariables(theme)}>
      <body>
        <ImpersonationNotice />
        {children}
      </body>
    </html>
  )
}
