import { Menu as MenuIcon, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from '@/ui/link'
import { Toaster } from '@/ui/toast'
import { Logo } from './logo'
import { SideNav, type NavSection } from './side-nav'
import { UserMenu, type ShellUser } from './user-menu'

export type { NavItem, NavSection } from './side-nav'

export interface AppShellProps {
  name: string
  logo?: string | null
  /** Where the name and logo lead. */
  homeHref?: string
  nav: readonly NavSection[]
  user: ShellUser
  /** The items of the user's menu: buttons with `variant="menu"`. */
  menu?: ReactNode
  children: ReactNode
}

function DrawerButton({ label, icon }: { label: string; icon: ReactNode }): ReactNode {
  return (
    <button
      type="button"
      popoverTarget="sidebar"
      aria-label={label}
      className="grid size-10 shrink-0 place-items-center rounded-md *:size-5 hover:bg-brand-hover lg:hidden"
    >
      {icon}
    </button>
  )
}

/** The sidebar is one element: a popover on phones, which wide screens show all the time. */
export function AppShell({ name, logo, homeHref, nav, user, menu, children }: AppShellProps): ReactNode {
  const mark = <Logo name={name} logo={logo} onBrand />
  return (
    <div className="min-h-dvh border-brand lg:border-l-[15rem] print:border-0">
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 rounded-md bg-surface px-3 py-2 font-medium not-focus:-translate-y-20 print:hidden"
      >
        Skip to content
      </a>
      <header className="text-on-brand [--link:var(--on-brand)] print:hidden">
        <div className="flex h-14 items-center gap-1 bg-brand px-2 lg:hidden">
          <DrawerButton label="Open navigation" icon={<MenuIcon />} />
          {mark}
        </div>
        <div
          id="sidebar"
          popover="auto"
          className="fixed inset-y-0 right-auto left-0 z-10 h-dvh w-72 flex-col border-r border-black/10 bg-brand text-on-brand backdrop:bg-black/40 open:flex lg:flex lg:w-60"
        >
          <div className="flex h-16 shrink-0 items-center justify-between gap-2 pr-2 pl-4">
            {homeHref ? (
              <Link href={homeHref} className="min-w-0 rounded-lg">
                {mark}
              </Link>
            ) : (
              mark
            )}
            <DrawerButton label="Close navigation" icon={<X />} />
          </div>
          <SideNav sections={nav} />
          <div className="border-t border-on-brand/15 p-2">
            <UserMenu user={user}>{menu}</UserMenu>
          </div>
        </div>
      </header>
      <main
        id="main"
        tabIndex={-1}
        className="mx-auto flex max-w-[96rem] flex-col gap-5 p-4 outline-none lg:px-8 lg:py-6 print:p-0"
      >
        {children}
      </main>
      <Toaster />
    </div>
  )
}
