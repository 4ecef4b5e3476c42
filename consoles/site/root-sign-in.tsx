'use client'

import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { CredentialFields } from '@/consoles/sign-in/credential-fields'
import type { AccountChoice } from '@/platform/auth/find-accounts'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'

function Choices({ choices }: { choices: AccountChoice[] }): ReactNode {
  return (
    <>
      <h2 className="font-medium">You have several accounts. Choose one.</h2>
      <ul className="divide-y divide-line rounded-lg border border-line">
        {choices.map(({ name, host, url }, index) => (
          <li key={host}>
            <a
              href={url}
              ref={(link) => void (index === 0 && link?.focus())}
              className="flex items-center gap-3 rounded-lg px-4 py-3 hover:bg-hover"
            >
              <span className="min-w-0 grow">
                <span className="block truncate font-medium">{name}</span>
                <span className="block truncate text-muted">{host}</span>
              </span>
              <ChevronRight />
            </a>
          </li>
        ))}
      </ul>
    </>
  )
}

export function RootSignIn({
  action,
  next,
}: {
  action: FormAction<AccountChoice[]>
  next: string
}): ReactNode {
  return (
    <Form action={action}>
      {({ data }) =>
        data ? (
          <Choices choices={data} />
        ) : (
          <>
            <input type="hidden" name="next" value={next} />
            <CredentialFields />
          </>
        )
      }
    </Form>
  )
}
