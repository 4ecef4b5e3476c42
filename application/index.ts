import { adminModule } from '@/consoles/admin'
import { shellModule } from '@/consoles/shell'
import { packages } from '@/generated/packages'
import { devicesModule } from '@/modules/devices'
import { jobsModule } from '@/modules/jobs'
import { ordersModule } from '@/modules/orders'
import type { Application } from '@/platform/extension/application'
import { byCredential, byHeader, byHost } from '@/platform/guard/selectors'

/** The composition root: the one place that knows which modules there are. */
export const application: Application = {
  modules: [shellModule, jobsModule, ordersModule, devicesModule, adminModule],
  packages,
  selectors: [byHost, byHeader, byCredential],
}
