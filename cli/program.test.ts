import { afterAll, beforeAll, expect, test } from 'vitest'
import { createInstallation, testPostgresUrl } from '@/testing/installation'
import { runCli } from '@/testing/processes'
import { createProgram } from './program'

let installation
beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const run = (line, env) => runCli({ ...installation.env, ...env }, line.split(' '))
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout)

test('every command says what it does and takes --json', () => {
  const leaves = (command) => (command.commands.length > 0 ? command.commands.flatMap(leaves) : [command])
  const commands = leaves(createProgram())
  expect(commands.length).toBeGreaterThan(20)
  const lacking = commands.filter(
    (command) => !command.description() || !command.helpInformation().includes('--json'),
  )
  expect(lacking.map((command) => command.name())).toEqual([])
})

test('a tenant is created on an added server, renamed and deleted, with no server running', async () => {
  await json(`server add far ${testPostgresUrl()}`)
  const { id } = await json('tenant create first --server far')
  await json('tenant rename first second')
  expect(await json('tenant show second')).toMatchObject({
    id,
    server: 'far',
    url: 'http://second.localhost:3000',
  })

  const unconfirmed = await run('tenant delete second')
  expect([unconfirmed.status, unconfirmed.stderr]).toEqual([1, expect.stringContaining('--yes')])
  expect(await json('tenant list')).toHaveLength(1)
  await json('tenant delete second --yes')
  expect(await json('tenant list --yes'), 'a command that asks nothing takes it too').toEqual([])
})

test.each([
  ['tenant show nobody', {}, 'There is no tenant called nobody.'],
  ['tenant create Not_A_Label', {}, 'lower-case letters'],
  ['server add bad mysql://x', {}, 'postgres://'],
  ['tenant list', { PORT: 'eighty' }, 'PORT must be a whole number'],
])('"%s" fails with a one-line cause', async (line, env, cause) => {
  const { status, stdout, stderr } = await run(`${line} --json`, env)
  expect(status).toBe(1)
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)])
  expect(JSON.parse(stdout).error).toContain(cause)
})
