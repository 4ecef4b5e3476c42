import {
  Archive,
  Fingerprint,
  Globe,
  KeyRound,
  Palette,
  ScrollText,
  Settings,
  ToggleRight,
  Users,
} from 'lucide-react'
import { defineModule, type NavigationEntry } from '@/platform/extension/definitions'
import { routes } from '@/routes'

/** The console's pages, in the order of the sidebar. Each guards itself with `enterTenant({ role: 'admin' })`. */
const PAGES: readonly NavigationEntry[] = [
  { label: 'Overview', href: routes.admin.home(), icon: <Settings /> },
  { label: 'Users', href: routes.admin.users.list(), icon: <Users /> },
  { label: 'Look', href: routes.admin.look(), icon: <Palette /> },
  { label: 'Features', href: routes.admin.features(), icon: <ToggleRight /> },
  { label: 'Hosts', href: routes.admin.hosts(), icon: <Globe /> },
  { label: 'API keys', href: routes.admin.keys.list(), icon: <KeyRound />, feature: 'api' },
  { label: 'Single sign-on', href: routes.admin.sso(), icon: <Fingerprint />, feature: 'account.sso' },
  { label: 'Backups', href: routes.admin.backups.list(), icon: <Archive /> },
  { label: 'Audit log', href: routes.admin.audit.list(), icon: <ScrollText /> },
]

/** The tenant admin's console: a section of the sidebar that only admins see. */
export const adminModule = defineModule({
  name: 'admin',
  navigation: PAGES.map((page) => ({ ...page, section: 'Admin', role: 'admin' })),
})
