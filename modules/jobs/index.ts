import { defineModule } from '@/platform/extension/definitions'
import { jobs } from './resource'

export const jobsModule = defineModule({ name: 'jobs', resources: [jobs] })
