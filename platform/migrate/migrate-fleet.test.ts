import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { finished } from '@/platform/operations/start-operation'
import { createInstallation, ENGINES } from '@/testing/installation'
import { runCli } from '@/testing/processes'
import { laterRelease } from '@/testing/release'
import { addJobs, jobsOf } from '@/testing/writers'
import { startMigration } from './migrate-fleet'
import { countBehind, migrationStatus } from './migration-status'

const NEXT = {
  '9001_names': 'CREATE TABLE "Note" (id INTEGER PRIMARY KEY); CREATE UNIQUE INDEX one_name ON "Job" (name);',
}

let installation
beforeEach(async () => void (installation = await createInstallation()))
afterEach(() => installation.close())

const open = async (env) => ({ actor: 'later', platform: await installation.secondProcess(env) })
const through = ({ platform }, { tenant }) => ({ unitOfWork: platform.databases.unitOfWork(tenant.id) })

describe.each(ENGINES)('on %s', (engine) => {
  test('when one tenant fails the rest finish, it is named and left whole, and a rerun resumes', async () => {
    const contexts = []
    for (let n = 0; n < 5; n++) contexts.push(await installation.tenant(engine, { slug: `tenant-${n}` }))
    await addJobs(contexts[2], 1)
    await addJobs(contexts[2], 1)
    const env = { ...installation.env, ...laterRelease(installation, NEXT) }
    const later = await open(env)

    const first = await runCli(env, ['migrate', '--json'])
    expect(first.status).toBe(1)
    expect(first.stderr).toMatch(/tenant-2 could not be migrated. Migration 9001_names failed:.*unique/i)
    expect(JSON.parse(first.stdout).migrated.map(({ slug }) => slug)).toEqual([
      'tenant-0',
      'tenant-1',
      'tenant-3',
      'tenant-4',
    ])
    expect((await migrationStatus(later.platform)).filter(({ state }) => state !== 'current')).toMatchObject([
      { slug: 'tenant-2', state: 'behind', pending: ['9001_names'] },
    ])
    await expect(jobsOf(through(later, contexts[2]))).rejects.toMatchObject({ kind: 'unavailable' })

    await contexts[2].services.jobRepository.delete(1)
    expect(await finished(startMigration(later))).toEqual({
      migrated: [{ slug: 'tenant-2', migrations: ['9001_names'] }],
      failed: [],
      current: 4,
    })
    expect((await jobsOf(through(later, contexts[2]))).size).toBe(1)
  })

  test('nodes starting together migrate each tenant once', async () => {
    for (let n = 0; n < 3; n++) await installation.tenant(engine)
    const env = laterRelease(installation, NEXT)
    const nodes = [await open(env), await open(env)]
    const results = await Promise.all(
      nodes.map((node) => finished(startMigration(node, { wait: true, trustCatalog: true }))),
    )
    expect(results.flatMap(({ failed }) => failed)).toEqual([])
    expect(results.flatMap(({ migrated }) => migrated)).toHaveLength(3)
    expect(await countBehind(nodes[0].platform)).toBe(0)
  })

  test('an edited migration, and data newer than the code, are refused by name', async () => {
    const [context, untouched] = [await installation.tenant(engine), await installation.tenant(engine)]
    await finished(startMigration(await open(laterRelease(installation, NEXT)), { tenant: context.tenant }))
    const edited = await open(laterRelease(installation, { '9001_names': 'SELECT 1' }))

    expect(await migrationStatus(edited.platform, context.tenant.id)).toMatchObject([
      { state: 'refused', cause: expect.stringContaining('9001_names was edited') },
    ])
    expect(await finished(startMigration(installation))).toMatchObject({
      failed: [
        {
          slug: context.tenant.slug,
          cause: expect.stringContaining('newer than this code: it has migration 9001_names'),
        },
      ],
      current: 1,
    })
    await expect(addJobs(context, 1)).rejects.toMatchObject({ kind: 'unavailable' })
    await addJobs(untouched, 1)
  })
})
