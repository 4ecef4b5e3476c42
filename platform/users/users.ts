import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { hashPassword, passwordSchema } from '@/platform/auth/passwords'
import { lineOfText, parseInput } from '@/platform/errors/parse-input'
import { invalidField, Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { emailSchema, normalizeEmail } from './email'
import { OPERATOR_REALM } from './realm'
import { tenantOf } from './realm-site'
import { ROLES } from './roles'

export const roleSchema = z.enum(ROLES, `Choose ${ROLES.join(', ')}.`)
export const userName = lineOfText(100)

const newUser = z.object({
  email: emailSchema,
  name: userName.optional(),
  role: roleSchema.default('member'),
  /** Left out for a user who will choose one, or sign in another way. */
  password: passwordSchema.optional(),
})

export type NewUser = z.input<typeof newUser>
export type PreparedUser = Pick<User, 'email' | 'name' | 'role' | 'passwordHash'>

/** Validates and hashes. Kept apart from `insertUser` so that the slow part can run outside a transaction. */
export async function prepareUser(input: NewUser): Promise<PreparedUser> {
  const {
    email,
    name = email.slice(0, Math.min(email.indexOf('@'), 100)),
    role,
    password,
  } = parseInput(newUser, input)
  return { email, name, role, passwordHash: password === undefined ? null : await hashPassword(password) }
}

/** Whether the plan allows one more enabled user. The answer holds only inside `catalog.change`. */
export async function hasFreeSeat(platform: Platform, realm: string): Promise<boolean> {
  const allowed = (await tenantOf(platform, realm))?.plan.maxUsers ?? null
  return (
    allowed === null ||
    (await platform.catalog.db.user.count({ where: { realm, disabled: false } })) < allowed
  )
}

export async function checkSeatFree(platform: Platform, realm: string): Promise<void> {
  if (await hasFreeSeat(platform, realm)) return
  const { maxUsers, label } = (await requireTenant(platform, realm)).plan
  throw new Problem(
    'conflict',
    `The ${label} plan allows ${maxUsers} user${maxUsers === 1 ? '' : 's'}. Disable or remove one, or ask for a larger plan.`,
  )
}

export async function checkEmailFree({ catalog }: Platform, realm: string, email: string): Promise<void> {
  if (await catalog.db.user.findFirst({ where: { realm, email } }))
    throw invalidField('email', `${email} already has an account here.`)
}

/** Invited, and has not come in yet by any way. */
export function isInvited(user: Pick<User, 'passwordHash' | 'lastSignInAt'>): boolean {
  return user.passwordHash === null && user.lastSignInAt === null
}

export function insertUser(acting: Acting, realm: string, user: PreparedUser): Promise<User> {
  const operator = realm === OPERATOR_REALM
  const role = operator ? 'admin' : user.role
  return acting.platform.catalog.change(realm, async (db) => {
    await checkEmailFree(acting.platform, realm, user.email)
    await checkSeatFree(acting.platform, realm)
    await audit(acting, realm, 'user.add', `Added ${user.email} as ${operator ? 'operator' : role}`)
    return db.user.create({
      data: {
        ...user,
        role,
        id: randomUUID(),
        realm,
        tenantId: operator ? null : realm,
        nameFolded: fold(user.name),
      },
    })
  })
}

export async function addUser(acting: Acting, realm: string, input: NewUser): Promise<User> {
  return insertUser(acting, realm, await prepareUser(input))
}

/** By id or email address, within one realm only. */
export async function requireUser({ catalog }: Platform, realm: string, idOrEmail: string): Promise<User> {
  const key = normalizeEmail(idOrEmail).replaceAll('\0', '')
  const user = await catalog.db.user.findFirst({
    where: { realm, ...(key.includes('@') ? { email: key } : { id: key }) },
  })
  if (!user) throw new Problem('not-found', `There is no user ${idOrEmail} here.`)
  return user
}
