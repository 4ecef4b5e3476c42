import type { ReactNode } from 'react'

/** An item of a card's list: what it is, and the buttons that change it. */
export function SettingRow({
  title,
  detail,
  children,
}: {
  title: string
  detail: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-2 px-4 py-3">
      <div className="grow basis-48">
        <p className="font-medium">{title}</p>
        <p className="text-muted">{detail}</p>
      </div>
      {children}
    </li>
  )
}
