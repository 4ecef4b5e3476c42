import { defineResource } from '@/platform/resource/resource'

export const devices = defineResource({
  name: 'devices',
  model: 'Device',
  label: { one: 'Device', many: 'Devices' },
  titleField: 'name',
  fields: {
    name: { kind: 'text', label: 'Name', required: true, max: 200, search: true },
    serialNumber: { kind: 'text', label: 'Serial number', max: 100, search: true, unique: true },
    type: { kind: 'text', label: 'Type', max: 100, search: true },
    location: { kind: 'text', label: 'Location', max: 200, search: true },
  },
})
