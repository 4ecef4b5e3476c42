import type { ReactNode } from 'react'
import type { WrapperProps } from '@/platform/extension/definitions'

export function LayoutWithTerms({ Default, children, ...props }: WrapperProps<'layout'>): ReactNode {
  return (
    <Default {...props}>
      {children}
      <p className="globex-terms">{props.tenant.title} · Video cards are rationed by the order</p>
    </Default>
  )
}
