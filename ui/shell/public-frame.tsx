import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import { Link } from '@/ui/link'
import { Toaster } from '@/ui/toast'
import { Logo } from './logo'

export interface PublicFrameProps {
  name: string
  logo?: string | null
  homeHref?: string
  /** The page's `h1`. */
  title?: ReactNode
  description?: ReactNode
  wide?: boolean
  /** Stands under the card. */
  footer?: ReactNode
  children?: ReactNode
}

export function PublicFrame(props: PublicFrameProps): ReactNode {
  const { name, logo, homeHref, title, description, wide, footer, children } = props
  const mark = <Logo name={name} logo={logo} />
  return (
    <main className="flex min-h-dvh flex-col items-center gap-6 bg-ground px-4 pt-[12dvh] pb-10">
      {homeHref ? (
        <Link href={homeHref} className="rounded-lg">
          {mark}
        </Link>
      ) : (
        mark
      )}
      <div
        className={clsx(
          'flex w-full flex-col gap-5 rounded-xl border border-line bg-surface p-6 shadow-lg shadow-black/5 sm:p-8',
          wide ? 'max-w-2xl' : 'max-w-[26rem]',
        )}
      >
        {title && (
          <div className="wrap-anywhere">
            <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
            {description && <p className="mt-1 text-muted">{description}</p>}
          </div>
        )}
        {children}
      </div>
      {footer && <div className="max-w-[26rem] text-center text-muted">{footer}</div>}
      <Toaster />
    </main>
  )
}
