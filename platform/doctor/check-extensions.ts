import { findExtensionFaults } from '@/platform/extension/explain'
import type { Platform } from '@/platform/platform'
import { fault, howMany, type Examined } from './finding'

export async function checkExtensions(platform: Platform): Promise<Examined> {
  const faults = await findExtensionFaults(platform)
  return {
    summary: `packages and bindings of ${howMany(await platform.catalog.db.tenant.count(), 'tenant')}`,
    findings: faults.map(({ message, mend }) => fault(message, mend)),
  }
}
