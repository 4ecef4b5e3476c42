import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readModels } from '@/bin/generate.js'
import { projectDir } from '@/bin/project.js'
import { createInstallation, createPostgresDatabase, ENGINES, testPostgresUrl } from '@/testing/installation'
import { laterRelease } from '@/testing/release'
import { findDrift } from './drift'

describe.each(ENGINES)('on %s', (engine) => {
  let installation, empty
  beforeAll(async () => {
    installation = await createInstallation()
    const location =
      engine === 'sqlite'
        ? { engine, path: join(installation.env.FREEHOLD_DATA_DIR, 'empty.db') }
        : { engine, url: await createPostgresDatabase(testPostgresUrl()) }
    empty = await installation.platform.engines.session(location, { create: true })
  })
  afterAll(async () => {
    await empty.close()
    await installation.close()
  })

  test.each(['catalog', 'tenant'] as const)('the %s migrations make what the models say', async (schema) => {
    expect(
      await findDrift(empty, projectDir, schema, readModels(schema)),
      'Run npm run migration -- NAME',
    ).toEqual([])
  })

  test('a model without a migration is noticed', async () => {
    const models = `${readModels('tenant')}\nmodel Forgotten {\n  id Int @id\n}\n`
    expect(await findDrift(empty, projectDir, 'tenant', models)).toContainEqual(
      expect.stringContaining('Only the models have column Forgotten.id'),
    )
  })

  test('a migration without a model is noticed, unless it only adds an index', async () => {
    const sql =
      'ALTER TABLE "RecordChange" ADD COLUMN stray TEXT; CREATE INDEX by_action ON "RecordChange" (action)'
    const { FREEHOLD_PROJECT_DIR: release } = laterRelease(installation, { '9001_stray': sql })
    expect(await findDrift(empty, release, 'tenant', readModels('tenant'))).toEqual([
      expect.stringContaining('Only the migrations have column RecordChange.stray'),
    ])
  })
})
