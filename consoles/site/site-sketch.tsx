import { Database } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Look } from '@/platform/theme/look'
import { themeVariables } from '@/platform/theme/theme-css'
import { initialOf } from '@/ui/shell/logo'

const ROW_WIDTHS = ['55%', '38%', '47%', '30%']

/** A small drawing of a tenant's site, in its look, standing on its own database. */
export function SiteSketch({ look, host }: { look: Pick<Look, 'name' | 'theme'>; host: string }): ReactNode {
  return (
    <div style={themeVariables(look.theme)} className="flex flex-col items-center">
      <div className="w-full overflow-clip rounded-xl border border-line bg-surface shadow-float">
        <p className="truncate border-b border-line px-3 py-2 text-center text-xs text-muted">{host}</p>
        <div className="flex h-44 bg-ground font-sans">
          <div aria-hidden className="flex w-16 shrink-0 flex-col gap-2.5 bg-brand p-3">
            <span className="mb-1 grid size-6 place-items-center rounded-md bg-on-brand text-xs font-bold text-brand">
              {initialOf(look.name)}
            </span>
            {ROW_WIDTHS.map((width) => (
              <span key={width} className="h-1.5 rounded-full bg-on-brand/35" />
            ))}
          </div>
          <div className="flex min-w-0 grow flex-col gap-2.5 p-3">
            <p className="truncate text-left font-heading text-base font-semibold">{look.name}</p>
            <div
              aria-hidden
              className="grid grow divide-y divide-line rounded-md border border-line bg-surface"
            >
              {ROW_WIDTHS.map((width) => (
                <div key={width} className="flex items-center justify-between px-2.5">
                  <span className="h-1.5 rounded-full bg-line-strong" style={{ width }} />
                  <span className="h-2.5 w-7 rounded-sm bg-brand/25" />
                </div>
              ))}
            </div>
          </div>
        </div>
      </div>
      <span className="h-5 border-l border-dashed border-brand-text" />
      <p className="flex items-center gap-1.5 rounded-full border border-line bg-surface px-3 py-1 text-xs font-medium">
        <Database className="size-3.5 text-brand-text" />
        Its own database
      </p>
    </div>
  )
}
