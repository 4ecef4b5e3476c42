import { asFunction } from 'awilix'
import { Briefcase } from 'lucide-react'
import { defineModule } from '@/platform/extension/definitions'
import { Repository } from '@/platform/resource/repository'
import { RESOURCE_FEATURES } from '@/resources/resource-features'
import { routes } from '@/routes'
import { JobsController } from './controller'
import { jobs } from './resource'

export { jobs, JobsController }

const features = { jobs: { label: 'Jobs', children: RESOURCE_FEATURES } } as const

declare module '@/platform/extension/registry' {
  interface FeatureRoots {
    jobs: typeof features.jobs
  }
  interface Services {
    jobRepository: Repository<typeof jobs>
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
  navigation: [{ label: 'Jobs', href: routes.jobs.list(), icon: <Briefcase />, feature: 'jobs' }],
})
