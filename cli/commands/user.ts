import { Option, type Command } from 'commander'
import type { Acting } from '@/platform/platform'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { removeUser, setDisabled, setPassword, setRole, type UserRef } from '@/platform/users/change-user'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { ROLES, type Role } from '@/platform/users/roles'
import { addUser } from '@/platform/users/users'
import { perform, type Outcome } from '../perform'
import { confirm, readPassword, table, YES_OPTION } from '../terminal'

function passwordOption(): Option {
  return new Option('--password-stdin', 'read the password from standard input').makeOptionMandatory()
}

function performInRealm(
  command: Command,
  work: (acting: Acting, realm: string) => Promise<Outcome>,
): Promise<void> {
  const [slug = ''] = command.args
  return perform(command, async (acting) =>
    work(acting, slug === OPERATOR_REALM ? slug : (await requireTenant(acting.platform, slug)).id),
  )
}

function changes(
  command: Command,
  done: string,
  change: (acting: Acting, user: UserRef) => Promise<void>,
): void {
  command.action((slug: string, email: string) =>
    performInRealm(command, async (acting, realm) => {
      await change(acting, { realm, id: email })
      return { json: { slug, email }, text: `${done} ${email}.` }
    }),
  )
}

export function userCommands(program: Command): void {
  const group = program
    .command('user')
    .description(`manage a tenant's users, or with the slug "${OPERATOR_REALM}" the operators`)

  const add = group.command('add <slug> <email>').description('add a user')
  add
    .addOption(new Option('--role <role>', 'what the user may do').choices(ROLES).default('member'))
    .option('--name <name>', 'the name to show')
    .addOption(passwordOption())
    .action((slug: string, address: string, options: { role: Role; name?: string }) =>
      performInRealm(add, async (acting, realm) => {
        const { id, email, role } = await addUser(acting, realm, {
          ...options,
          email: address,
          password: await readPassword(),
        })
        return { json: { id, slug, email, role }, text: `Added ${email} to ${slug} as ${role}.` }
      }),
    )

  const list = group.command('list <slug>').description('list the users')
  list.action(() =>
    performInRealm(list, async ({ platform }, realm) => {
      const select = { id: true, email: true, name: true, role: true, disabled: true }
      const json = await platform.catalog.db.user.findMany({
        where: { realm },
        select,
        orderBy: { email: 'asc' },
      })
      const rows = json.map(({ email, name, role, disabled }) => [
        email,
        name,
        role,
        disabled ? 'disabled' : 'enabled',
      ])
      return { json, text: table([['EMAIL', 'NAME', 'ROLE', 'STATE'], ...rows]) }
    }),
  )

  const role = group.command('role <slug> <email> <role>').description(`change the role: ${ROLES.join(', ')}`)
  changes(role, 'Changed the role of', (acting, user) => setRole(acting, user, role.args[2]))

  const password = group
    .command('password <slug> <email>')
    .description("set the password, ending the user's logins")
  changes(password.addOption(passwordOption()), 'Changed the password of', async (acting, user) =>
    setPassword(acting, user, await readPassword()),
  )

  const disable = group
    .command('disable <slug> <email>')
    .description('stop a user signing in, ending their logins')
  changes(disable, 'Disabled', (acting, user) => setDisabled(acting, user, true, { evenLastAdmin: true }))

  const enable = group.command('enable <slug> <email>').description('let a disabled user sign in again')
  changes(enable, 'Enabled', (acting, user) => setDisabled(acting, user, false))

  const remove = group.command('remove <slug> <email>').description('remove a user')
  changes(remove.option(...YES_OPTION), 'Removed', async (acting, user) => {
    await confirm(remove, `Remove ${user.id}?`)
    await removeUser(acting, user)
  })
}
