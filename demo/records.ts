import type { ActingContext } from '@/platform/guard/acting-context'
import { seedDevices, seedJobs } from './jobs-and-devices'
import { seedOrders } from './orders'

/** Each fills a part of a demo tenant's database. */
export const SEEDS: ((context: ActingContext) => Promise<void>)[] = [seedJobs, seedOrders, seedDevices]
