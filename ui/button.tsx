import { clsx } from 'clsx'
import type { ComponentProps, ReactNode } from 'react'
import { Link, type LinkProps } from './link'

const VARIANTS = {
  primary: 'border-black/10 bg-brand text-on-brand shadow-card hover:bg-brand-hover',
  secondary: 'border-line-strong bg-surface shadow-card hover:bg-hover',
  ghost: 'border-transparent text-ink hover:bg-ink/6',
  danger: 'border-black/10 bg-danger-solid text-white shadow-card hover:brightness-90',
  'danger-outline': 'border-line-strong bg-surface text-danger shadow-card hover:bg-danger-tint',
}

const SIZES = {
  sm: 'h-8 px-2.5 text-[0.8125rem] sm:h-7',
  md: 'h-10 px-3 text-sm sm:h-8',
  lg: 'h-10 px-4 text-sm',
  icon: 'size-10 sm:size-8',
}

export interface ButtonLook {
  /** `menu` is for a button or link inside a `Menu`. */
  variant?: keyof typeof VARIANTS | 'menu' | 'menu-danger'
  size?: keyof typeof SIZES
  className?: string
}

export function buttonClass({ variant = 'secondary', size = 'md', className }: ButtonLook = {}): string {
  if (variant === 'menu' || variant === 'menu-danger') {
    return clsx(
      'flex min-h-10 w-full items-center gap-2 rounded-md px-2 text-left text-sm -outline-offset-2 hover:bg-hover disabled:opacity-50 sm:min-h-8',
      variant === 'menu-danger' && 'text-danger',
      className,
    )
  }
  return clsx(
    'relative inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap transition-colors disabled:pointer-events-none disabled:opacity-50 print:hidden',
    VARIANTS[variant],
    SIZES[size],
    className,
  )
}

export type ButtonProps = ButtonLook & ComponentProps<'button'> & { pending?: boolean }

/** A pending button is not `disabled`, which would drop the keyboard's focus. */
export function Button({ variant, size, className, pending, children, ...props }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-disabled={pending || undefined}
      {...props}
      className={buttonClass({ variant, size, className: clsx(className, pending && 'cursor-progress') })}
    >
      {pending && (
        <span className="size-3.5 shrink-0 animate-spin rounded-full border-2 border-current border-r-transparent" />
      )}
      {children}
    </button>
  )
}

export function LinkButton({ variant, size, className, ...props }: ButtonLook & LinkProps): ReactNode {
  return <Link {...props} className={buttonClass({ variant, size, className })} />
}

/** A plain anchor, for what the router cannot show: downloads, API routes and other hosts. */
export function AnchorButton({
  variant,
  size,
  className,
  ...props
}: ButtonLook & ComponentProps<'a'>): ReactNode {
  return <a {...props} className={buttonClass({ variant, size, className })} />
}
