import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { hashPassword, passwordSchema } from '@/platform/auth/passwords'
import { endImpersonations } from '@/platform/auth/logins'
import type { CatalogDb } from '@/platform/catalog/catalog'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import { endPasswordLogins } from '@/platform/sso/requirement'
import { OPERATOR_REALM } from './realm'
import { checkSeatFree, requireUser, roleSchema, userName } from './users'

/** A user within a realm. Naming the realm keeps one tenant's admin from reaching another's users by id. */
export interface UserRef {
  realm: string
  /** The id or the email address. */
  id: string
}

/** Changes a user and tells the audit log, in one transaction. `edit` returns the log's summary. */
export function changeUser(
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

/** Ends the user's logins and outstanding links. Call it inside `catalog.change`. */
async function endAccess(platform: Platform, user: User): Promise<void> {
  await platform.catalog.db.login.deleteMany({ where: { userId: user.id } })
  await platform.catalog.db.token.deleteMany({ where: { userId: user.id } })
  if (user.realm === OPERATOR_REALM) await endImpersonations(platform, user.email)
}

export async function setRole(acting: Acting, ref: UserRef, asked: unknown): Promise<void> {
  const { role } = parseInput(z.object({ role: roleSchema }), { role: asked })
  return changeUser(acting, ref, 'user.role', async (db, user) => {
    if (role !== 'admin' && user.realm === OPERATOR_REALM)
      throw new Problem('invalid', 'Operators have no roles. Disable or remove the operator instead.')
    if (role !== 'admin') await checkNotLastAdmin(db, user)
    await db.user.update({ where: { id: user.id }, data: { role } })
    await endPasswordLogins(acting.platform, user.realm)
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
    if (disabled) await endAccess(acting.platform, user)
    else if (user.disabled) await checkSeatFree(acting.platform, user.realm)
    await db.user.update({ where: { id: user.id }, data: { disabled } })
    return `${disabled ? 'Disabled' : 'Enabled'} ${user.email}`
  })
}

export async function setName(acting: Acting, ref: UserRef, asked: unknown): Promise<void> {
  const { name } = parseInput(z.object({ name: userName }), { name: asked })
  return changeUser(acting, ref, 'user.name', async (db, user) => {
    await db.user.update({ where: { id: user.id }, data: { name, nameFolded: fold(name) } })
    return `Changed the name of ${user.email} to ${name}`
  })
}

export function removeUser(acting: Acting, ref: UserRef): Promise<void> {
  return changeUser(acting, ref, 'user.remove', async (db, user) => {
    await checkNotLastAdmin(db, user)
    await endAccess(acting.platform, user)
    await db.user.delete({ where: { id: user.id } })
    return `Removed ${user.email}`
  })
}

/** Validates and hashes, which is too slow to do inside a transaction. */
export async function preparePassword(asked: unknown): Promise<string> {
  return hashPassword(parseInput(z.object({ password: passwordSchema }), { password: asked }).password)
}

export async function setPassword(acting: Acting, ref: UserRef, asked: unknown): Promise<void> {
  await storePassword(acting, ref, await preparePassword(asked))
}

/** Ends all of the user's logins and outstanding links. */
export function storePassword(acting: Acting, ref: UserRef, passwordHash: string): Promise<void> {
  return changeUser(acting, ref, 'user.password', async (db, user) => {
    await endAccess(acting.platform, user)
    await db.user.update({ where: { id: user.id }, data: { passwordHash } })
    return `Changed the password of ${user.email}`
  })
}
