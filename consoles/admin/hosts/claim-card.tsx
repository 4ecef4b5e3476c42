import type { ReactNode } from 'react'
import type { Claim } from '@/platform/hosts/host-claims'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { CopyField } from '@/ui/copy-field'
import { ActionButton } from '@/ui/form/action-button'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

interface ClaimCardProps extends Claim {
  /** Where the host's traffic should go. */
  target: string
  prove: FormAction
  remove: FormAction
}

export function ClaimCard({ host, record, target, prove, remove }: ClaimCardProps): ReactNode {
  return (
    <Card
      title={host}
      description={
        <Badge tone="warning" dot>
          Awaiting proof
        </Badge>
      }
    >
      <Form action={prove} toastOnDone aria-label={`Prove ${host}`}>
        <input type="hidden" name="host" value={host} />
        <p>1. Publish this TXT record at your DNS provider.</p>
        <FieldGrid>
          <CopyField label="TXT name" value={record.name} />
          <CopyField label="TXT value" value={record.value} />
        </FieldGrid>
        <p className="wrap-anywhere">
          2. Point {host} here, with a CNAME record to <code className="font-semibold">{target}</code>. For a
          bare domain, use your provider’s ALIAS record.
        </p>
        <FormActions>
          <SubmitButton>Check DNS</SubmitButton>
          <ActionButton
            variant="ghost"
            action={remove}
            values={{ host }}
            confirm={{
              title: `Withdraw the claim to ${host}?`,
              description: 'Claiming it again will need a new TXT record.',
              label: 'Withdraw',
            }}
          >
            Withdraw
          </ActionButton>
        </FormActions>
      </Form>
    </Card>
  )
}
