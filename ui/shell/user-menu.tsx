import { ChevronsUpDown } from 'lucide-react'
import type { ReactNode } from 'react'
import { Menu, MenuSeparator } from '@/ui/menu'
import { initialOf } from './logo'

export interface ShellUser {
  name: string
  email: string
  role: string
}

export function UserMenu({ user, children }: { user: ShellUser; children?: ReactNode }): ReactNode {
  const name = user.name || user.email
  return (
    <Menu
      align="start"
      triggerClassName="flex w-full items-center gap-2.5 rounded-md p-2 text-left outline-offset-0 hover:bg-brand-hover"
      trigger={
        <>
          <span className="sr-only">Account menu:</span>
          <span
            aria-hidden
            className="grid size-8 shrink-0 place-items-center rounded-full bg-brand-hover font-semibold inset-ring inset-ring-on-brand/25"
          >
            {initialOf(name)}
          </span>
          <span className="min-w-0 grow">
            <span className="block truncate font-medium">{name}</span>
            <span className="block truncate text-xs capitalize">{user.role}</span>
          </span>
          <ChevronsUpDown />
        </>
      }
    >
      <p className="max-w-64 truncate px-2 py-1.5 text-[0.8125rem] text-muted">{user.email}</p>
      {children && <MenuSeparator />}
      {children}
    </Menu>
  )
}
