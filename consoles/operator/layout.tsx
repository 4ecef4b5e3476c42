import {
  Activity,
  Archive,
  Building2,
  Database,
  GitCommitVertical,
  Layers,
  ScrollText,
  Settings,
  ShieldCheck,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { AccountMenu } from '@/consoles/account/account-menu'
import type { UserPrincipal } from '@/platform/auth/principal'
import { DEFAULT_LOOK } from '@/platform/theme/look'
import { routes } from '@/routes'
import { AppShell, type NavSection } from '@/ui/shell/app-shell'

const { operator } = routes.site

const NAVIGATION: NavSection[] = [
  {
    items: [
      { label: 'Tenants', href: operator.home(), icon: <Building2 /> },
      { label: 'Plans', href: operator.plans(), icon: <Layers /> },
      { label: 'Servers', href: operator.servers(), icon: <Database /> },
    ],
  },
  {
    label: 'Data',
    items: [
      { label: 'Operations', href: operator.operations.list(), icon: <Activity /> },
      { label: 'Backups', href: operator.backups.list(), icon: <Archive /> },
      { label: 'Schema', href: operator.schema.list(), icon: <GitCommitVertical /> },
    ],
  },
  {
    label: 'Installation',
    items: [
      { label: 'Operators', href: operator.operators.list(), icon: <ShieldCheck /> },
      { label: 'Audit log', href: operator.audit.list(), icon: <ScrollText /> },
      { label: 'Settings', href: operator.settings(), icon: <Settings /> },
    ],
  },
]

export function OperatorLayout({ user, children }: { user: UserPrincipal; children: ReactNode }): ReactNode {
  return (
    <AppShell
      name={DEFAULT_LOOK.name}
      homeHref={operator.home()}
      nav={NAVIGATION}
      user={{ name: user.name, email: user.email, role: 'operator' }}
      menu={<AccountMenu />}
    >
      {children}
    </AppShell>
  )
}
