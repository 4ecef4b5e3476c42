import type { ReactNode } from 'react'
import type { SsoSettings } from '@/platform/sso/sso-settings'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { CopyField } from '@/ui/copy-field'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { PageHeader } from '@/ui/page-header'
import { SsoForm } from './sso-form'

interface Props {
  settings: SsoSettings | null
  redirectUris: string[]
  save: FormAction
  remove: FormAction
}

const REMOVAL = {
  title: 'Remove single sign-on?',
  description: 'Everyone who came in by it is signed out. Those without a password will need a reset link.',
  label: 'Remove',
}

export function SsoScreen({ settings, redirectUris, save, remove }: Props): ReactNode {
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader
        title="Single sign-on"
        description="Let people sign in through your own OpenID Connect provider."
        badge={
          <Badge dot tone={settings ? 'success' : 'neutral'}>
            {settings ? (settings.required ? 'Required' : 'Optional') : 'Not set up'}
          </Badge>
        }
        actions={
          settings && (
            <ActionButton variant="danger-outline" action={remove} confirm={REMOVAL}>
              Remove
            </ActionButton>
          )
        }
      />
      <Card
        title="Register this site"
        description="Add a web application at your provider, with the scopes openid, email and profile."
      >
        <div className="flex flex-col gap-4">
          {redirectUris.map((uri) => (
            <CopyField key={uri} label={`Redirect URI for ${new URL(uri).hostname}`} value={uri} />
          ))}
        </div>
      </Card>
      <SsoForm settings={settings} save={save} />
    </div>
  )
}
