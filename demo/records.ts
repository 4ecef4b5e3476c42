import type { TenantContext } from '@/platform/guard/tenant-context'
import { seedDevices, seedJobs } from './jobs-and-devices'
import { seedOrders } from './orders'

/** Each fills a part of a demo tenant's database. */
export const SEEDS: ((context: TenantContext) => Promise<void>)[] = [seedJobs, seedOrders, seedDevices]
