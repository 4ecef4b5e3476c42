import { LayoutDashboard } from 'lucide-react'
import { Login, type LoginProps } from '@/consoles/sign-in/login'
import { defineModule } from '@/platform/extension/definitions'
import { routes } from '@/routes'
import { Home, type HomeProps } from './home'
import { Layout, type LayoutProps } from './layout'

declare module '@/platform/extension/registry' {
  interface ViewProps {
    layout: LayoutProps
    home: HomeProps
    login: LoginProps
  }
}

/** The pages that every tenant has, whatever its business. */
export const shellModule = defineModule({
  name: 'shell',
  views: { layout: Layout, home: Home, login: Login },
  navigation: [{ label: 'Dashboard', href: routes.dashboard(), icon: <LayoutDashboard /> }],
})
