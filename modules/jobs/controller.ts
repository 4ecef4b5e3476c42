import type { Services } from '@/platform/extension/registry'
import { ResourceController } from '@/resources/resource-controller'
import type { jobs } from './resource'

export class JobsController extends ResourceController<typeof jobs> {
  constructor(services: Services) {
    super(services.jobRepository, services)
  }
}
