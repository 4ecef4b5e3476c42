import fc from 'fast-check'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { startRestoreAsNew } from '@/platform/backup/restore-tenant'
import { startBackup } from '@/platform/backup/take-backup'
import { startMove } from '@/platform/move/move-tenant'
import { finished } from '@/platform/operations/start-operation'
import { createTenant } from '@/platform/tenants/create-tenant'
import { diffModels } from '@/scripts/migration/schema-diff'
import { createInstallation } from '@/testing/installation'
import { laterRelease } from '@/testing/release'
import { readTables } from './read-tables'
import { readRows } from './rows'
import { plainDecimal } from './values'

/** Every scalar type, a renamed table, a tree, a cycle, a many-to-many and a key of two columns. */
const MODELS = `
enum Mood {
  sad
  glad
}
model Team {
  id      Int      @id @default(autoincrement())
  code    String   @unique
  leadId  String?  @unique
  lead    Person?  @relation("lead", fields: [leadId], references: [id])
  members Person[] @relation("member")
  tags    Tag[]
  shifts  Shift[]
  @@map("the teams")
}
model Person {
  id      String   @id
  teamId  Int
  team    Team     @relation("member", fields: [teamId], references: [id], onDelete: Cascade)
  leads   Team?    @relation("lead")
  bossId  String?
  boss    Person?  @relation("boss", fields: [bossId], references: [id])
  reports Person[] @relation("boss")
  big     BigInt?
  ratio   Float?
  price   Decimal?
  active  Boolean?
  seen    DateTime?
  extra   Json?
  photo   Bytes?
  mood    Mood?
}
model Tag {
  name  String @id
  teams Team[]
}
model Shift {
  teamId Int
  team   Team     @relation(fields: [teamId], references: [id], onDelete: Cascade)
  start  DateTime
  @@id([teamId, start])
}`
const SEED = `INSERT INTO "Tag" VALUES ('seeded');`
const TRIGGER = {
  sqlite: `CREATE TRIGGER tag_team AFTER INSERT ON "the teams" BEGIN INSERT INTO "Tag" VALUES ('of ' || new.code); END;`,
  postgres: `CREATE FUNCTION tag_team() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO "Tag" VALUES ('of ' || NEW.code); RETURN NULL; END $$;
    CREATE TRIGGER tag_team AFTER INSERT ON "the teams" FOR EACH ROW EXECUTE FUNCTION tag_team();`,
}

let installation, acting, platform
beforeAll(async () => {
  installation = await createInstallation()
  await installation.tenant('postgres')
  const sql = async (engine) => (await diffModels(engine, '', MODELS)) + SEED + TRIGGER[engine]
  platform = await installation.secondProcess(
    laterRelease(installation, {
      '9001_teams': { sqlite: await sql('sqlite'), postgres: await sql('postgres') },
    }),
  )
  acting = { platform, actor: 'test' }
})
afterAll(() => installation.close())

const write = ({ id }, sql) => platform.databases.unitOfWork(id).bulk((session) => session.script(sql))

function contents({ id }) {
  return platform.databases.unitOfWork(id).snapshot(async (session) => {
    const all = {}
    for (const table of await readTables(session)) {
      const json = table.columns.findIndex(({ type }) => type === 'json')
      for await (const rows of readRows(session, table))
        all[table.name] = rows
          .map((row) =>
            row.map((value, at) => (at === json && value ? { json: JSON.parse(String(value)) } : value)),
          )
          .sort()
    }
    return all
  })
}

async function populated(slug) {
  const tenant = await createTenant(acting, { slug, server: 'local' })
  await write(
    tenant,
    `INSERT INTO "the teams" (code) VALUES ('a'), ('b'), ('c');
     INSERT INTO "Person" (id, "teamId", "bossId", big, ratio, price, active, seen, extra, photo, mood) VALUES
       ('ann', 1, 'zed', 9223372036854775807, 0.1, 0.0000001, 1, '2024-03-31T01:30:00.123+00:00', '{"z": [1.5, null], "aa": "é"}', x'00ff', 'glad'),
       ('bob', 3, NULL, -1, 1e300, 12.50, 0, '2024-01-02 03:04:05', 'null', x'', 'sad'),
       ('zed', 2, NULL, NULL, NULL, NULL, NULL, 1700000000000, '7', NULL, NULL);
     UPDATE "the teams" SET "leadId" = 'ann' WHERE id = 1;
     INSERT INTO "_TagToTeam" VALUES ('of a', 1), ('of b', 3);
     INSERT INTO "Shift" VALUES (1, '2024-01-01T08:00:00.000+00:00'), (3, '2024-01-01T08:00:00.000+00:00');
     DELETE FROM "Tag" WHERE name = 'seeded'`,
  )
  return tenant
}

async function expectRulesHold(tenant) {
  await expect(write(tenant, `INSERT INTO "Person" (id, "teamId") VALUES ('lost', 99)`)).rejects.toThrow(
    /foreign key/i,
  )
  await write(tenant, `INSERT INTO "the teams" (code) VALUES ('new')`)
  const after = await contents(tenant)
  expect(after['the teams']).toContainEqual([4, 'new', null])
  expect(after.Tag).toContainEqual(['of new'])
}

test("a team's own models go through backups on both engines unchanged", async () => {
  let tenant = await populated('backed-up')
  const before = await contents(tenant)
  expect(before.Person).toEqual([
    [
      'ann',
      1,
      'zed',
      '9223372036854775807',
      0.1,
      '0.0000001',
      true,
      '2024-03-31T01:30:00.123Z',
      { json: { z: [1.5, null], aa: 'é' } },
      'AP8=',
      'glad',
    ],
    ['bob', 3, null, -1, 1e300, '12.5', false, '2024-01-02T03:04:05.000Z', { json: null }, '', 'sad'],
    ['zed', 2, null, null, null, null, null, '2023-11-14T22:13:20.000Z', { json: 7 }, null, null],
  ])
  const copies = []
  for (const server of ['pg', 'local']) {
    const { path } = await finished(startBackup(acting, tenant))
    copies.push((tenant = await finished(startRestoreAsNew(acting, `on-${server}`, path, { server }))))
    expect(await contents(tenant)).toEqual(before)
  }
  for (const copy of copies) await expectRulesHold(copy)
})

test.each([[['pg']], [['pg', 'local']]])(
  'a move follows cascades, swapped unique values and changed keys, to %j',
  async (servers) => {
    const tenant = await populated(`moved-${servers.length}`)
    for (const server of servers.slice(0, -1)) await finished(startMove(acting, tenant, server))
    let expected
    // The bulk has been copied when a move waits for the catalog to settle.
    vi.spyOn(platform.catalog, 'settled').mockImplementationOnce(async () => {
      await write(
        tenant,
        `UPDATE "the teams" SET code = 'x' WHERE id = 1; UPDATE "the teams" SET code = 'a' WHERE id = 2; UPDATE "the teams" SET code = 'b' WHERE id = 1;
       DELETE FROM "the teams" WHERE id = 3; UPDATE "Person" SET id = 'zoe' WHERE id = 'zed';
       UPDATE "Shift" SET start = '2025-06-01T09:00:00.000+00:00'; INSERT INTO "_TagToTeam" VALUES ('of c', 2)`,
      )
      expected = await contents(tenant)
    })
    await finished(startMove(acting, tenant, servers.at(-1)))
    expect(expected.Person.map((row) => row.slice(0, 3))).toEqual([
      ['ann', 1, 'zoe'],
      ['zoe', 2, null],
    ])
    expect(await contents(tenant)).toEqual(expected)
    await expectRulesHold(tenant)
  },
)

test('a decimal that SQLite cannot hold exactly stops the move', async () => {
  const tenant = await populated('precise')
  await finished(startMove(acting, tenant, 'pg'))
  await write(tenant, 'UPDATE "Person" SET price = 1.00000000000000000001')
  await expect(finished(startMove(acting, tenant, 'local'))).rejects.toThrow(
    'The copy of Person is not exact',
  )
})

test('a decimal is written in plain digits with its value kept', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      const plain = plainDecimal(String(value))
      expect(plain).toMatch(/^-?(0|[1-9]\d*)(\.\d*[1-9])?$/)
      expect(Number(plain) === value).toBe(true)
    }),
    { seed: 6 },
  )
})
