import type { Services } from '@/platform/extension/registry'
import { ResourceController } from '@/resources/resource-controller'
import type { devices } from './resource'

export class DevicesController extends ResourceController<typeof devices> {
  constructor(services: Services) {
    super(services.deviceRepository, services)
  }
}
