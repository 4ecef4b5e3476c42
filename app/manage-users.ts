import { refresh } from 'next/cache'
import { refuseImpersonator } from '@/platform/auth/logins'
import type { UserPrincipal } from '@/platform/auth/principal'
import { Problem } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import type { Delivery } from '@/platform/users/account-links'
import { removeUser, setDisabled, setRole } from '@/platform/users/change-user'
import type { Role } from '@/platform/users/roles'
import { inviteUser, sendAccessLink } from '@/platform/users/send-link'
import type { FormState } from '@/ui/form/form-state'
import { attempt } from './attempt'

type Manager = Acting & { principal: UserPrincipal }

interface Outcome {
  message?: string
  data?: Delivery
}

function delivered(delivery: Delivery): Outcome {
  return { message: delivery.unsent ? undefined : `Sent a link to ${delivery.email}.`, data: delivery }
}

async function perform(manager: Manager, realm: string, values: Record<string, string>): Promise<Outcome> {
  const { intent, id = '', email = '', name, role } = values
  const user = { realm, id }
  switch (intent) {
    case 'invite':
      return delivered(
        await inviteUser(manager, realm, { email, name: name || undefined, role: role as Role }),
      )
    case 'link':
      refuseImpersonator(manager.principal)
      return delivered(await sendAccessLink(manager, user))
    case 'role':
      await setRole(manager, user, role)
      return { message: 'Changed the role.' }
    case 'disable':
      // An operator may shut out even a tenant's last admin, whose account may have been stolen.
      await setDisabled(manager, user, true, { evenLastAdmin: manager.principal.realm !== realm })
      return { message: 'Disabled the user.' }
    case 'enable':
      await setDisabled(manager, user, false)
      return { message: 'Enabled the user.' }
    case 'remove':
      await removeUser(manager, user)
      return { message: 'Removed the user.' }
    default:
      throw new Problem('bad-request', 'The form does not say what to do.')
  }
}

/** All that the users screen asks for. The server action that calls this guards, and chooses the realm. */
export function manageUsers(manager: Manager, realm: string, form: FormData): Promise<FormState<Delivery>> {
  return attempt(form, async (values) => {
    const outcome = await perform(manager, realm, values)
    await manager.platform.catalog.settled()
    refresh()
    return outcome
  })
}
