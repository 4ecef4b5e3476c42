import { audit } from '@/platform/audit/audit'
import { readStored, writeStored } from '@/platform/catalog/stored-settings'
import type { Acting, Platform } from '@/platform/platform'
import { DEFAULT_PLAN } from '@/platform/tenants/tenant'
import { checkPlan } from '@/platform/tenants/tenant-input'
import { OPERATOR_REALM } from '@/platform/users/realm'

export interface SignUpSettings {
  on: boolean
  /** The plan that a tenant gets when it signs up. */
  plan: string
}

export async function signUpSettings({ catalog }: Platform): Promise<SignUpSettings> {
  return {
    on: (await readStored(catalog, 'signUp')) ?? false,
    plan: (await readStored(catalog, 'signUpPlan')) ?? DEFAULT_PLAN,
  }
}

export function setSignUp(acting: Acting, asked: Partial<SignUpSettings>): Promise<SignUpSettings> {
  const { catalog } = acting.platform
  return catalog.change(OPERATOR_REALM, async (db) => {
    const current = await signUpSettings(acting.platform)
    const { on = current.on, plan = current.plan } = asked
    await checkPlan(db, plan)
    await writeStored(catalog, 'signUp', on)
    await writeStored(catalog, 'signUpPlan', plan)
    const summary = on ? `Turned sign-up on, with the plan ${plan}` : 'Turned sign-up off'
    await audit(acting, OPERATOR_REALM, 'settings.sign-up', summary)
    return { on, plan }
  })
}
