import { once } from 'node:events'
import type { Command } from 'commander'
import { application } from '@/application'
import { describeDemo, seedDemo } from '@/demo/demo'
import { setupLink } from '@/platform/auth/first-operator'
import { findExtensionFaults } from '@/platform/extension/explain'
import { publicUrl } from '@/platform/hosts/public-url'
import { openPlatform } from '@/platform/open-platform'
import { recoverOperations } from '@/platform/operations/recover'
import type { Platform } from '@/platform/platform'
import { startScheduler } from '@/platform/schedule/scheduler'
import { readSettings } from '@/platform/settings/settings'
import { ensureBuild } from '@/server/build'
import { serve } from '@/server/serve'
import { print, type Outcome } from '../perform'
import { table } from '../terminal'
import { migrateAtStart } from './migrate'

async function welcome(platform: Platform): Promise<Outcome> {
  const url = publicUrl(platform.settings, null)
  const demo = await describeDemo(platform)
  const setup = await setupLink(platform)
  const lines = [`Freehold is running at ${url}`]
  if (demo) lines.push(table(demo.sites.map((site) => [`  ${site.url}`, site.accounts.join(', ')])))
  if (demo?.password) lines.push(`The password of each is ${demo.password}`)
  if (setup) lines.push(`Create the first operator with this link, which works once:\n  ${setup}`)
  return { json: { url, demo, setup }, text: `\n${lines.join('\n\n')}\n` }
}

async function start({ dev }: { dev?: true }, command: Command): Promise<void> {
  const settings = readSettings(process.env)
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' })
  if (!dev) await ensureBuild()
  const platform = await openPlatform(settings, application)
  try {
    await recoverOperations(platform)
    await migrateAtStart(platform)
    await seedDemo(platform)
    for (const { message, mend } of await findExtensionFaults(platform))
      platform.log.error(`${message} ${mend}`)
    const greeting = await welcome(platform)
    const server = await serve(platform, { development: dev })
    const scheduler = startScheduler(platform)
    print(command, greeting)
    // A terminal signals npm and us, and npm passes it on, so a second signal must not cut the draining short.
    await Promise.race(
      ['SIGINT', 'SIGTERM'].map((signal) =>
        once(
          process.on(signal, () => undefined),
          signal,
        ),
      ),
    )
    await Promise.all([server.drain(), scheduler.stop()])
  } finally {
    await platform.close()
  }
}

export function startCommand(program: Command): void {
  program
    .command('start')
    .description('build, migrate and serve, skipping what is already done')
    .option('--dev', 'reload on change instead of building')
    .action(start)
}
