import { asFunction } from 'awilix'
import { Cpu } from 'lucide-react'
import { defineModule } from '@/platform/extension/definitions'
import { Repository } from '@/platform/resource/repository'
import { resourceApi } from '@/resources/api'
import { RESOURCE_FEATURES } from '@/resources/resource-features'
import { resourceViews, type ResourceViewProps } from '@/resources/resource-views'
import { routes } from '@/routes'
import { DevicesController } from './controller'
import { devices } from './resource'

export { devices, DevicesController }

const features = { devices: { label: 'Devices', children: RESOURCE_FEATURES } } as const

const api = resourceApi(devices)

declare module '@/platform/extension/registry' {
  interface FeatureRoots {
    devices: typeof features.devices
  }
  interface Services {
    deviceRepository: Repository<typeof devices>
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the registry's.
  interface ViewProps extends ResourceViewProps<typeof devices> {}
  interface Apis {
    devices: typeof api
  }
  interface Controllers {
    devices: DevicesController
  }
}

export const devicesModule = defineModule({
  name: 'devices',
  resources: [devices],
  features,
  services: { deviceRepository: asFunction((services) => new Repository(devices, services)).scoped() },
  controllers: { devices: DevicesController },
  views: resourceViews(devices),
  api,
  navigation: [{ label: 'Devices', href: routes.devices.list(), icon: <Cpu />, feature: 'devices' }],
})
