import type { ReactNode } from 'react'
import { AccountMenu } from '@/consoles/account/account-menu'
import type { UserPrincipal } from '@/platform/auth/principal'
import type { NavigationEntry } from '@/platform/extension/definitions'
import type { Tenant } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { AppShell, type NavSection } from '@/ui/shell/app-shell'

export interface LayoutProps {
  tenant: Tenant
  user: UserPrincipal
  navigation: NavigationEntry[]
  children: ReactNode
}

/** Entries without a section come first, whichever module or package brought them. */
function sections(entries: NavigationEntry[]): NavSection[] {
  return [...new Set([undefined, ...entries.map(({ section }) => section)])].map((section) => ({
    label: section,
    items: entries
      .filter((entry) => entry.section === section)
      .map(({ label, href, icon }) => ({ label, href, icon })),
  }))
}

export function Layout({ tenant, user, navigation, children }: LayoutProps): ReactNode {
  return (
    <AppShell
      name={tenant.name}
      logo={tenant.theme.logo}
      homeHref={routes.dashboard()}
      nav={sections(navigation)}
      user={{ name: user.name, email: user.email, role: user.role }}
      menu={<AccountMenu />}
    >
      {children}
    </AppShell>
  )
}
