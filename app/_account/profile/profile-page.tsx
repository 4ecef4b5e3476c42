import type { ReactNode } from 'react'
import type { PageProps } from '@/app/page-props'
import { LoginsCard } from '@/consoles/account/logins-card'
import { PasswordCard } from '@/consoles/account/password-card'
import { ProfileCard } from '@/consoles/account/profile-card'
import { ownAccount } from '@/platform/users/own-account'
import { PageHeader } from '@/ui/page-header'
import { enterRealm } from '../realm-guard'
import { changeEmail, changePassword, endLogins, saveProfile } from './actions'

export async function ProfilePage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform, principal } = await enterRealm()
  const { password, mayChangeEmail, logins } = await ownAccount(platform, principal)
  const changed = (await searchParams).changed === 'password'
  return (
    <>
      <PageHeader title="Your account" />
      <div className="flex max-w-3xl flex-col gap-5">
        <ProfileCard
          user={principal}
          save={saveProfile}
          changeEmail={mayChangeEmail ? changeEmail : undefined}
        />
        <PasswordCard state={password} email={principal.email} changed={changed} action={changePassword} />
        <LoginsCard logins={logins} currentId={principal.login.id} end={endLogins} />
      </div>
    </>
  )
}
