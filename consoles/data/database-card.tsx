import type { ReactNode } from 'react'
import { SchemaVersion } from '@/consoles/operator/tenants/schema-version'
import type { OldCopy } from '@/platform/move/old-copies'
import type { ServerSummary } from '@/platform/servers/servers'
import { routes } from '@/routes'
import { Card } from '@/ui/card'
import { DialogButton } from '@/ui/dialog'
import { ActionButton } from '@/ui/form/action-button'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { Link } from '@/ui/link'
import { SettingRow } from '@/ui/setting-row'
import { Time } from '@/ui/time'
import { DialogActions } from '@/ui/dialog-actions'
import { ENGINE_NAMES, ServerField } from './server-field'

interface Props {
  slug: string
  server: string
  schema: { version: string; current: boolean }
  servers: readonly ServerSummary[]
  oldCopies: readonly OldCopy[]
  actions: Record<'move' | 'migrate' | 'dropCopy', FormAction>
}

function Move({ slug, server, servers, actions }: Props): ReactNode {
  const others = servers.filter(({ name }) => name !== server)
  if (others.length === 0) return <Link href={routes.site.operator.servers()}>Add a server to move to</Link>
  return (
    <DialogButton
      trigger="Move"
      title={`Move ${slug} to another server`}
      description={`It keeps working while it is copied, and writes wait for a moment at the switch. The database on ${server} is kept as an old copy.`}
    >
      <Form action={actions.move} closeOnDone>
        <ServerField servers={others} />
        <DialogActions>Start the move</DialogActions>
      </Form>
    </DialogButton>
  )
}

export function DatabaseCard(props: Props): ReactNode {
  const { server, schema, servers, oldCopies, actions } = props
  const engine = servers.find(({ name }) => name === server)?.engine
  return (
    <Card title="Database" flush>
      <ul className="divide-y divide-line">
        <SettingRow title="Server" detail={engine ? `${server} (${ENGINE_NAMES[engine]})` : server}>
          <Move {...props} />
        </SettingRow>
        <SettingRow title="Schema" detail={<SchemaVersion {...schema} />}>
          <ActionButton action={actions.migrate} variant={schema.current ? 'secondary' : 'primary'}>
            Migrate
          </ActionButton>
        </SettingRow>
        {oldCopies.map(({ id, server: where, retiredAt, expiresAt }) => (
          <SettingRow
            key={id}
            title={`Old copy on ${where}`}
            detail={
              <>
                Left on <Time value={retiredAt.toISOString()} />, and kept until{' '}
                <Time value={expiresAt.toISOString()} />.
              </>
            }
          >
            <ActionButton
              variant="danger-outline"
              action={actions.dropCopy}
              values={{ id }}
              confirm={{
                title: `Drop the old copy on ${where}?`,
                description: 'It is removed for good. The database that serves is not touched.',
                label: 'Drop copy',
              }}
            >
              Drop
            </ActionButton>
          </SettingRow>
        ))}
      </ul>
    </Card>
  )
}
