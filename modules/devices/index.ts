import { defineModule } from '@/platform/extension/definitions'
import { devices } from './resource'

export const devicesModule = defineModule({ name: 'devices', resources: [devices] })
