import { clsx } from 'clsx'
import type { ReactNode } from 'react'

export function initialOf(name: string): string {
  return /[\p{L}\p{N}]\p{M}*/u.exec(name.toUpperCase())?.[0] ?? ''
}

interface LogoProps {
  name: string
  logo?: string | null
  /** Set where the background is the brand colour. */
  onBrand?: boolean
}

/** The logo, or else the name's initial, followed by the name. */
export function Logo({ name, logo, onBrand }: LogoProps): ReactNode {
  return (
    <span className="flex min-w-0 items-center gap-2.5">
      {logo ? (
        <img
          src={logo}
          alt=""
          className="h-8 max-w-24 min-w-8 shrink-0 rounded-lg bg-white object-contain p-0.5"
        />
      ) : (
        <span
          aria-hidden
          className={clsx(
            'grid size-8 shrink-0 place-items-center rounded-lg font-heading text-base font-bold',
            onBrand ? 'bg-on-brand text-brand' : 'bg-brand text-on-brand',
          )}
        >
          {initialOf(name)}
        </span>
      )}
      <span className="line-clamp-2 font-heading text-[0.9375rem]/tight font-semibold wrap-anywhere">
        {name}
      </span>
    </span>
  )
}
