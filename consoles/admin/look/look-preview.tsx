import type { ReactNode } from 'react'
import type { Look } from '@/platform/theme/look'
import { themeVariables } from '@/platform/theme/theme-css'
import { Badge } from '@/ui/badge'
import { CARD } from '@/ui/card'
import { Logo } from '@/ui/shell/logo'

const ROWS = [
  ['First record', 'Open'],
  ['Second record', 'Done'],
  ['Third record', 'Open'],
] as const

/** A small page in a look that is not saved yet. */
export function LookPreview({ name, title, theme }: Look): ReactNode {
  return (
    <div
      role="img"
      aria-label="Preview"
      className="overflow-clip rounded-lg border border-line-strong shadow-card"
    >
      <p className="truncate border-b border-line bg-subtle px-3 py-2 text-xs text-muted">
        Records · {title}
      </p>
      <div style={themeVariables(theme)} className="font-sans">
        <div className="flex items-center justify-between gap-3 bg-brand p-3 text-on-brand">
          <Logo name={name} logo={theme.logo} onBrand />
          <span className="rounded-md bg-brand-hover px-2.5 py-1 font-medium">Records</span>
        </div>
        <div className="flex flex-col gap-3 bg-ground p-4">
          <div className="flex items-center justify-between gap-3">
            <div>
              <p className="font-heading text-lg font-semibold">Records</p>
              <p className="text-muted">How a page will look.</p>
            </div>
            <span className="shrink-0 rounded-md bg-brand px-3 py-1.5 font-medium text-on-brand">
              New record
            </span>
          </div>
          <div className={`${CARD} divide-y divide-line`}>
            {ROWS.map(([label, status]) => (
              <div key={label} className="flex h-10 items-center justify-between px-3">
                <span className="font-medium text-link">{label}</span>
                <Badge tone={status === 'Open' ? 'brand' : 'success'}>{status}</Badge>
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  )
}
