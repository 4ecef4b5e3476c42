'use client'

import { Upload } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { SubdomainField } from '@/consoles/site/subdomain-field'
import type { ServerSummary } from '@/platform/servers/servers'
import { DialogButton } from '@/ui/dialog'
import { CheckboxField, TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormState } from '@/ui/form/form-state'
import { formatBytes } from '@/ui/format'
import { Progress } from '@/ui/progress'
import { WhatIsKept } from './confirmations'
import { DialogActions } from '@/ui/dialog-actions'
import { sendBackup } from './send-backup'
import { ServerField } from './server-field'
import { MAX_UPLOAD_BYTES } from './upload-limit'

const TRIGGER = (
  <>
    <Upload />
    Restore from a file
  </>
)

/** Closing its dialog stops the upload. */
function UploadForm({
  variant,
  children,
}: {
  variant: 'primary' | 'danger'
  children: ReactNode
}): ReactNode {
  const router = useRouter()
  const sending = useRef<AbortController>(undefined)
  const [sent, setSent] = useState<{ value: number; max: number }>()
  useEffect(() => () => sending.current?.abort(), [])

  function send(_: FormState, form: FormData): Promise<FormState> {
    sending.current = new AbortController()
    return sendBackup(form, sending.current.signal, (value, max) => setSent({ value, max }))
  }

  return (
    <Form action={send} closeOnDone onDone={() => router.refresh()}>
      {(_, pending) => (
        <>
          <TextField
            name="file"
            type="file"
            label="Backup file"
            accept=".gz,application/gzip"
            hint={`Up to ${formatBytes(MAX_UPLOAD_BYTES)}. One that is cut short or altered changes nothing.`}
            required
          />
          {children}
          {pending && <Progress label="Uploading" {...sent} />}
          <DialogActions variant={variant}>Upload and restore</DialogActions>
        </>
      )}
    </Form>
  )
}

export function UploadAsNew({
  servers,
  rootDomain,
}: {
  servers: readonly ServerSummary[]
  rootDomain: string
}): ReactNode {
  return (
    <DialogButton
      trigger={TRIGGER}
      title="Restore a file as a new tenant"
      description="It may come from another installation. To replace a tenant's data, use that tenant's Data tab."
    >
      <UploadForm variant="primary">
        <SubdomainField rootDomain={rootDomain} />
        <ServerField servers={servers} optional />
      </UploadForm>
    </DialogButton>
  )
}

export function UploadInPlace({ id, slug }: { id: string; slug: string }): ReactNode {
  return (
    <DialogButton
      trigger={TRIGGER}
      title={`Replace the data of ${slug}?`}
      description={
        <>
          <p>Records and their history, the name, look and configuration become those of the file.</p>
          <WhatIsKept />
        </>
      }
    >
      <UploadForm variant="danger">
        <input type="hidden" name="tenant" value={id} />
        <CheckboxField name="fromOtherTenant" label="Allow a backup of another tenant" />
        <TextField
          name="confirmation"
          label={`Type ${slug} to confirm`}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          required
        />
      </UploadForm>
    </DialogButton>
  )
}
