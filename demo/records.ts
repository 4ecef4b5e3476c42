import type { TenantContext } from '@/platform/guard/tenant-context'
import { seedOrders } from './orders'

/** Fills a demo tenant's database, through the same services that its pages use. */
export const SEEDS: ((context: TenantContext) => Promise<void>)[] = [seedOrders]
import { seedDevices, seedJobs } from './jobs-and-devices'

/** Fills a demo tenant's database, through the same services that its pages use. */
export const SEEDS: ((context: TenantContext) => Promise<void>)[] = [seedJobs, seedDevices]
