import { Globe, KeyRound, ToggleRight, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { Card } from '@/ui/card'
import { DescriptionList } from '@/ui/description-list'
import { formatCount } from '@/ui/format'
import { Link } from '@/ui/link'
import { PageHeader } from '@/ui/page-header'
import { Stat, StatGrid } from '@/ui/stat'
import { Time } from '@/ui/time'
import { Timeline } from '@/ui/timeline'
import type { OverviewData } from './overview-data'

export function Overview({ tenant, url, users, features, claims, api, recent }: OverviewData): ReactNode {
  const { maxUsers, label: plan } = tenant.plan
  const rate = api && (api.rateLimit === 0 ? 'No limit' : `${formatCount(api.rateLimit)} requests a minute`)
  return (
    <>
      <PageHeader title="Overview" description={`How ${tenant.name} is set up, and what happened lately.`} />
      <StatGrid>
        <Stat
          label="Users"
          value={formatCount(users)}
          hint={maxUsers === null ? 'No limit' : `of ${formatCount(maxUsers)} in your plan`}
          icon={<Users />}
          href={routes.admin.users.list()}
        />
        <Stat
          label="Features on"
          value={features.on}
          hint={`of ${features.allowed} available`}
          icon={<ToggleRight />}
          href={routes.admin.features()}
        />
        <Stat
          label="Custom hosts"
          value={tenant.hosts.length}
          hint={claims > 0 && `${claims} awaiting proof`}
          icon={<Globe />}
          href={routes.admin.hosts()}
        />
        {api && (
          <Stat
            label="Active keys"
            value={formatCount(api.keys)}
            icon={<KeyRound />}
            href={routes.admin.keys.list()}
          />
        )}
      </StatGrid>
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <Card title="Recent activity" actions={<Link href={routes.admin.audit.list()}>See all</Link>}>
          <Timeline
            entries={recent.map(({ id, at, summary, actor }) => ({ id, at, title: summary, detail: actor }))}
          />
        </Card>
        <Card title="This site">
          <DescriptionList
            columns={1}
            items={[
              { label: 'Address', value: url },
              { label: 'Plan', value: plan },
              ...(rate ? [{ label: 'API rate', value: rate }] : []),
              { label: 'Tenant ID', value: <code className="text-[0.8125rem]">{tenant.id}</code> },
              { label: 'Created', value: <Time value={tenant.createdAt} /> },
            ]}
          />
        </Card>
      </div>
    </>
  )
}
