import type { Command } from 'commander'
import { setSignUp, signUpSettings, type SignUpSettings } from '@/platform/sign-up/sign-up-settings'
import { perform, type Outcome } from '../perform'

function outcome(json: SignUpSettings): Outcome {
  return { json, text: json.on ? `Sign-up is on. New tenants get the plan ${json.plan}.` : 'Sign-up is off.' }
}

export function signUpCommands(program: Command): void {
  const group = program.command('sign-up').description('let visitors create their own tenants, or not')

  const show = group.command('show').description('show whether sign-up is on')
  show.action(() => perform(show, async ({ platform }) => outcome(await signUpSettings(platform))))

  const on = group.command('on').description('turn sign-up on')
  on.option('--plan <plan>', 'the plan that new tenants get').action(({ plan }: { plan?: string }) =>
    perform(on, async (acting) => outcome(await setSignUp(acting, { on: true, plan }))),
  )

  const off = group.command('off').description('turn sign-up off')
  off.action(() => perform(off, async (acting) => outcome(await setSignUp(acting, { on: false }))))
}
