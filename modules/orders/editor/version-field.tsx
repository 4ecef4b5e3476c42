import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { useFormState } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { Link } from '@/ui/link'
import type { Order } from '../resource'

/** What a refused save tells the editor: the version that the next try is to replace. */
export interface Retry {
  version: number
}

export type SaveOrder = FormAction<Retry>

/** After a conflict has been reported, saving again knowingly replaces the other person's version. */
export function VersionField({ order }: { order: Order }): ReactNode {
  const version = useFormState<Retry>().data?.version ?? order.version
  return (
    <>
      <input type="hidden" name="version" value={version} />
      {version !== order.version && (
        <p>
          <Link href={routes.orders.show({ id: order.id })} target="_blank">
            See their version in a new tab
          </Link>
        </p>
      )}
    </>
  )
}
