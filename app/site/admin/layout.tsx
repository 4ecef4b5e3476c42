import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import { OperatorLayout } from '@/consoles/operator/layout'

/** Draws the shell. It authorises nothing: each page under it has its own guard. */
export default async function ConsoleLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { user } = await visitRoot()
  return user ? <OperatorLayout user={user}>{children}</OperatorLayout> : children
}
