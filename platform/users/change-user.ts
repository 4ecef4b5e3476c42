import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { hashPassword, passwordSchema } from '@/platform/auth/passwords'
import type { CatalogDb } from '@/platform/catalog/catalog'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import { OPERATOR_REALM } from './realm'
import { checkSeatFree, requireUser, roleSchema } from './users'

/** A user within a realm. Naming the realm keeps one tenant's admin from reaching another's users by id. */
export interface UserRef {
  realm: string
  /** The id or the email address. */
  id: string
}

function changeUser(
  acting: Acting,
  { realm, id }: UserRef,
  action: string,
  edit: (db: CatalogDb, user: User) => Promise<string>,
): Promise<void> {
  return acting.platform.catalog.change(realm, async (db) => {
    await audit(acting, realm, action, await edit(db, await requireUser(acting.platform, realm, id)))
  })
}

/** An admin who was invited and has not yet come in does not count: the invitation may never be taken up. */
async function checkNotLastAdmin(db: CatalogDb, user: User): Promise<void> {
  if (user.role !== 'admin' || user.disabled) return
  const able = {
    realm: user.realm,
    role: 'admin',
    disabled: false,
    OR: [{ passwordHash: { not: null } }, { lastSignInAt: { not: null } }],
  }
  const admins = await db.user.findMany({ where: able, select: { id: true }, take: 2 })
  if (admins.length !== 1 || admins[0]?.id !== user.id) return
  const title = user.realm === OPERATOR_REALM ? 'operator' : 'admin'
  throw new Problem('conflict', `${user.email} is the last ${title}. Make another ${title} first.`)
}

async function endAccess(db: CatalogDb, userId: string): Promise<void> {
  await db.login.deleteMany({ where: { userId } })
  await db.token.deleteMany({ where: { userId } })
}

export async function setRole(acting: Acting, ref: UserRef, asked: unknown): Promise<void> {
  const { role } = parseInput(z.object({ role: roleSchema }), { role: asked })
  return changeUser(acting, ref, 'user.role', async (db, user) => {
    if (role !== 'admin') await checkNotLastAdmin(db, user)
    await db.user.update({ where: { id: user.id }, data: { role } })
    return `Made ${user.email} ${role}`
  })
}

/** The last admin may be disabled only with `evenLastAdmin`, which is for the operator shutting out a stolen account. */
export function setDisabled(
  acting: Acting,
  ref: UserRef,
  disabled: boolean,
  { evenLastAdmin = false } = {},
): Promise<void> {
  return changeUser(acting, ref, disabled ? 'user.disable' : 'user.enable', async (db, user) => {
    if (disabled && !evenLastAdmin) await checkNotLastAdmin(db, user)
    if (disabled) await endAccess(db, user.id)
    else if (user.disabled) await checkSeatFree(acting.platform, user.realm)
    await db.user.update({ where: { id: user.id }, data: { disabled } })
    return `${disabled ? 'Disabled' : 'Enabled'} ${user.email}`
  })
}

export function removeUser(acting: Acting, ref: UserRef): Promise<void> {
  return changeUser(acting, ref, 'user.remove', async (db, user) => {
    await checkNotLastAdmin(db, user)
    await db.user.delete({ where: { id: user.id } })
    return `Removed ${user.email}`
  })
}

/** Ends all of the user's logins and outstanding links. */
export async function setPassword(acting: Acting, ref: UserRef, asked: unknown): Promise<void> {
  const passwordHash = await hashPassword(
    parseInput(z.object({ password: passwordSchema }), { password: asked }).password,
  )
  return changeUser(acting, ref, 'user.password', async (db, user) => {
    await endAccess(db, user.id)
    await db.user.update({ where: { id: user.id }, data: { passwordHash } })
    return `Changed the password of ${user.email}`
  })
}
