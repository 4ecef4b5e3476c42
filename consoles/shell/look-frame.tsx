import type { ReactNode } from 'react'
import type { Look } from '@/platform/theme/look'
import { routes } from '@/routes'
import { PublicFrame, type PublicFrameProps } from '@/ui/shell/public-frame'

type Props = { look: Look } & Omit<PublicFrameProps, 'name' | 'logo'>

/** The frame of a public page, with its host's name and logo. */
export function LookFrame({ look, ...props }: Props): ReactNode {
  return <PublicFrame name={look.name} logo={look.theme.logo} homeHref={routes.home()} {...props} />
}
