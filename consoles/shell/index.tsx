import { LayoutDashboard } from 'lucide-react'
import { Login, type LoginProps } from '@/consoles/sign-in/login'
import { defineModule } from '@/platform/extension/definitions'
import { routes } from '@/routes'
import { Dashboard, type DashboardProps } from './dashboard'
import { Home, type HomeProps } from './home'
import { Layout, type LayoutProps } from './layout'

declare module '@/platform/extension/registry' {
  interface ViewProps {
    layout: LayoutProps
    home: HomeProps
    dashboard: DashboardProps
    login: LoginProps
  }
}

/** The pages that every tenant has, whatever its business. */
export const shellModule = defineModule({
  name: 'shell',
  views: { layout: Layout, home: Home, dashboard: Dashboard, login: Login },
  navigation: [{ label: 'Dashboard', href: routes.dashboard(), icon: <LayoutDashboard /> }],
})
