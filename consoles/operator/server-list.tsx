import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Activity } from '@/consoles/data/activity'
import { DrainButton } from '@/consoles/data/drain-button'
import type { OperationView } from '@/consoles/data/operation-view'
import { ENGINE_NAMES } from '@/consoles/data/server-field'
import type { ServerSummary } from '@/platform/servers/servers'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { ActionButton } from '@/ui/form/action-button'
import { CheckboxField, TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { countOf } from '@/ui/format'
import { Link } from '@/ui/link'
import { PageHeader } from '@/ui/page-header'
import { Table } from '@/ui/table'

type Actions = Record<'add' | 'setOpen' | 'drain' | 'remove', FormAction>

interface Props {
  servers: readonly ServerSummary[]
  actions: Actions
}

function AddServer({ action }: { action: FormAction }): ReactNode {
  return (
    <DialogButton
      variant="primary"
      trigger={
        <>
          <Plus />
          Add server
        </>
      }
      title="Add a PostgreSQL server"
      description="Each tenant on it gets a database and a role of its own."
    >
      <Form action={action} closeOnDone>
        <TextField
          name="name"
          label="Name"
          placeholder="eu-1"
          autoComplete="off"
          autoCapitalize="none"
          required
        />
        <TextField
          name="url"
          label="URL"
          type="password"
          autoComplete="new-password"
          placeholder="postgres://user:password@host:5432/postgres"
          hint="Its role needs CREATEDB and CREATEROLE. The URL is tried, stored encrypted and never shown again."
          required
        />
        <CheckboxField name="open" label="Open to new tenants" />
        <DialogActions>Connect and add</DialogActions>
      </Form>
    </DialogButton>
  )
}

function Load({ server: { name, tenants }, most }: { server: ServerSummary; most: number }): ReactNode {
  return (
    <span className="flex items-center gap-3 whitespace-nowrap">
      <span aria-hidden className="h-1.5 w-24 shrink-0 overflow-clip rounded-full bg-hover">
        <span className="block h-full bg-brand-text" style={{ width: `${(100 * tenants) / most}%` }} />
      </span>
      <Link href={routes.site.operator.tenants.query({ expression: `server-equals-${name}` })}>
        {countOf(tenants, 'tenant')}
      </Link>
    </span>
  )
}

function Controls({ server, servers, actions }: Props & { server: ServerSummary }): ReactNode {
  const { name, open, engine, tenants } = server
  return (
    <span className="flex justify-end gap-2">
      <DrainButton server={server} servers={servers} action={actions.drain} />
      {engine === 'postgres' && tenants === 0 && (
        <ActionButton
          size="sm"
          variant="danger-outline"
          action={actions.remove}
          values={{ name }}
          confirm={{
            title: `Remove ${name}?`,
            description: 'Its URL is forgotten. The server itself is not touched.',
            label: 'Remove server',
          }}
        >
          Remove
        </ActionButton>
      )}
      <ActionButton size="sm" action={actions.setOpen} values={open ? { name } : { name, open: 'on' }}>
        {open ? 'Close' : 'Open'}
      </ActionButton>
    </span>
  )
}

export function ServerList({
  servers,
  actions,
  activity,
}: Props & { activity: readonly OperationView[] }): ReactNode {
  const most = Math.max(1, ...servers.map(({ tenants }) => tenants))
  return (
    <>
      <PageHeader
        title="Servers"
        description="A new tenant's database goes on the open server with the fewest tenants. A closed one keeps serving those it has."
        actions={<AddServer action={actions.add} />}
      />
      <Activity operations={activity} />
      {!servers.some(({ open }) => open) && (
        <Alert tone="warning">
          No server is open. Nobody can sign up, and a new tenant needs its server named.
        </Alert>
      )}
      <Card flush>
        <Table
          label="Servers"
          rows={servers}
          rowKey={({ name }) => name}
          columns={[
            {
              label: 'Name',
              cell: ({ name }) => <span className="font-medium whitespace-nowrap">{name}</span>,
            },
            { label: 'Engine', cell: ({ engine }) => ENGINE_NAMES[engine] },
            {
              label: 'Address',
              cell: ({ address }) => (
                <span className="whitespace-nowrap">{address ?? 'The data folder'}</span>
              ),
            },
            { label: 'Load', cell: (server) => <Load server={server} most={most} /> },
            {
              label: 'New tenants',
              cell: ({ open }) => (
                <Badge tone={open ? 'success' : 'neutral'} dot>
                  {open ? 'Open' : 'Closed'}
                </Badge>
              ),
            },
            {
              label: 'Actions',
              hideLabel: true,
              cell: (server) => <Controls server={server} servers={servers} actions={actions} />,
            },
          ]}
        />
      </Card>
    </>
  )
}
