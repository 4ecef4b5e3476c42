import type { Command } from 'commander'
import { application } from '@/application'
import { openPlatform } from '@/platform/open-platform'
import { recoverOperations } from '@/platform/operations/recover'
import type { Acting } from '@/platform/platform'
import { readSettings } from '@/platform/settings/settings'
import { requireTenant } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'

/** A command's result, for programs and for people. */
export interface Outcome {
  json: unknown
  text: string
  /** Prints the outcome, and then exits non-zero with this cause. */
  failure?: string
}

export function print(command: Command, { json, text, failure }: Outcome): void {
  console.log(command.opts().json ? JSON.stringify(json, null, 2) : text)
  if (failure === undefined) return
  console.error(`freehold: ${failure}`)
  process.exitCode = 1
}

/** Opens the installation for a command. It reports only once every running server acts on its changes. */
export async function perform(command: Command, work: (acting: Acting) => Promise<Outcome>): Promise<void> {
  const platform = await openPlatform(readSettings(process.env), application)
  let outcome: Outcome
  try {
    await recoverOperations(platform)
    outcome = await work({ platform, actor: 'command line' })
  } finally {
    await Promise.all([platform.catalog.settled(), platform.close()])
  }
  print(command, outcome)
}

/** `perform`, for a command whose first argument is a tenant's slug. */
export function performOnTenant(
  command: Command,
  work: (acting: Acting, tenant: Tenant) => Promise<Outcome>,
): Promise<void> {
  return perform(command, async (acting) =>
    work(acting, await requireTenant(acting.platform, command.args[0] ?? '')),
  )
}
