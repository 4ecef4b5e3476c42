import { asFunction } from 'awilix'
import { Briefcase } from 'lucide-react'
import { defineModule } from '@/platform/extension/definitions'
import { Repository } from '@/platform/resource/repository'
import { resourceApi } from '@/resources/api'
import { RESOURCE_FEATURES } from '@/resources/resource-features'
import { resourceViews, type ResourceViewProps } from '@/resources/resource-views'
import { routes } from '@/routes'
import { JobsController } from './controller'
import { JobList } from './job-list'
import { jobPanels } from './panels'
import { jobs } from './resource'

export { jobs, JobList, JobsController }
export type { Job } from './resource'
export { dayFromToday } from './schedule'

const features = { jobs: { label: 'Jobs', children: RESOURCE_FEATURES } } as const

const api = resourceApi(jobs)

declare module '@/platform/extension/registry' {
  interface FeatureRoots {
    jobs: typeof features.jobs
  }
  interface Services {
    jobRepository: Repository<typeof jobs>
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the registry's.
  interface ViewProps extends ResourceViewProps<typeof jobs> {}
  interface Apis {
    jobs: typeof api
  }
  interface Controllers {
    jobs: JobsController
  }
}

export const jobsModule = defineModule({
  name: 'jobs',
  resources: [jobs],
  features,
  services: { jobRepository: asFunction((services) => new Repository(jobs, services)).scoped() },
  controllers: { jobs: JobsController },
  views: { ...resourceViews(jobs), 'jobs.list': JobList },
  panels: jobPanels,
  api,
  navigation: [{ label: 'Jobs', href: routes.jobs.list(), icon: <Briefcase />, feature: 'jobs' }],
})
