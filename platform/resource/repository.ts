import type { TenantDb, UnitOfWork } from '@/platform/database/unit-of-work'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import { countByField, listResource } from '@/platform/query/list-resource'
import { EMPTY_QUERY, type Listing, type Query, type QueryField } from '@/platform/query/query'
import type { Value } from './fields'
import {
  addHistory,
  changesBetween,
  HISTORY_LENGTH,
  readHistory,
  type Changes,
  type HistoryEntry,
} from './history'
import { explainWriteError, modelTable } from './model-table'
import type { RecordOf, Resource } from './resource'
import { schemasOf, type InputOf, type PatchOf, type ValuesOf } from './schemas'
import { fieldOf, toModelData, toRecord } from './storage'
import { checkValue, MAX_INTEGER } from './values'

export interface RepositoryDependencies {
  unitOfWork: UnitOfWork
  principal: { label: string }
}

export interface WriteOptions {
  /** Refuse with a conflict unless the record is still at this version. */
  version?: number
  /** Changes kept outside the record's own fields, such as an order's lines. They count as a change to it. */
  changes?: Changes
}

const MAX_BULK_IDS = 1_000

type Values = Record<string, Value>

/** A resource's records. Every write is validated and goes into the history, in the caller's transaction if any. */
export class Repository<R extends Resource> {
  protected readonly unitOfWork: UnitOfWork
  protected readonly principal: { label: string }

  constructor(
    readonly resource: R,
    { unitOfWork, principal }: RepositoryDependencies,
  ) {
    this.unitOfWork = unitOfWork
    this.principal = principal
  }

  list(query: Query = EMPTY_QUERY): Promise<Listing<RecordOf<R>>> {
    return this.unitOfWork.read((_, info) => listResource(info.select, info, this.resource, query))
  }

  /** Matches, whatever the query's window. */
  async count(query: Query = EMPTY_QUERY): Promise<number> {
    const counting = { ...query, sort: [], skip: 0, take: 0 }
    return (await this.unitOfWork.read((_, info) => listResource(info.select, info, this.resource, counting)))
      .total
  }

  /** Matches for each value that occurs, most frequent first. */
  async countBy<K extends QueryField<R>>(
    field: K,
    query: Query = EMPTY_QUERY,
  ): Promise<{ value: RecordOf<R>[K]; count: number }[]> {
    const counts = await this.unitOfWork.read((_, { engine, select }) =>
      countByField(select, engine, this.resource, field, query),
    )
    return counts as { value: RecordOf<R>[K]; count: number }[]
  }

  find(id: number): Promise<RecordOf<R> | null> {
    return this.unitOfWork.read((db) => this.load(db, id))
  }

  async get(id: number): Promise<RecordOf<R>> {
    return (await this.find(id)) ?? this.missing(id)
  }

  /** Newest first. */
  async history(id: number, take = HISTORY_LENGTH): Promise<HistoryEntry[]> {
    return isId(id) ? this.unitOfWork.read((db) => readHistory(db, this.resource.name, id, take)) : []
  }

  async create(input: InputOf<R>): Promise<RecordOf<R>> {
    return this.insert(parseInput(schemasOf<Resource>(this.resource).create, input) as ValuesOf<R>)
  }

  /** Changes the fields that `input` names. The version may be given either here or in `input`. */
  async update(id: number, input: PatchOf<R>, version?: number): Promise<RecordOf<R>> {
    const { version: named, ...values } = parseInput(schemasOf<Resource>(this.resource).patch, input)
    return this.write(id, values as ValuesOf<R>, { version: version ?? (named as number | undefined) })
  }

  delete(id: number): Promise<void> {
    return this.unitOfWork.run(async (db) => {
      const record = (await this.load(db, id)) ?? this.missing(id)
      await modelTable(db, this.resource).deleteMany({ where: { id } })
      await this.note(id, 'delete', changesBetween(record, {}))
    })
  }

  /** All or nothing. Gives the number of these records that exist. */
  updateMany(ids: readonly number[], input: PatchOf<R>): Promise<number> {
    return this.forEachExisting(ids, (id) => this.update(id, input))
  }

  /** All or nothing. Gives the number deleted; records already gone are passed over. */
  deleteMany(ids: readonly number[]): Promise<number> {
    return this.forEachExisting(ids, (id) => this.delete(id))
  }

  /** Refuses with a conflict if a version is expected and the record is at another. */
  checkVersion(record: RecordOf<R>, expected: number | undefined): void {
    if (expected !== undefined && expected !== record.version) this.stale(Number(record.version))
  }

  /** As `create`, but it also takes read-only fields: for values that a subclass has worked out itself. */
  protected async insert(
    values: ValuesOf<R>,
    options: Pick<WriteOptions, 'changes'> = {},
  ): Promise<RecordOf<R>> {
    const names = Object.keys(this.resource.fields).filter((name) => name !== 'id')
    return this.unitOfWork.run(async (db) => {
      const now = new Date().toISOString()
      const checked = this.check({ ...values, version: 1, createdAt: now, updatedAt: now }, names)
      const record = await this.store(
        modelTable(db, this.resource).create({ data: toModelData(this.resource, checked) }),
      )
      await this.note(Number(record.id), 'create', { ...changesBetween({}, record), ...options.changes })
      return record
    })
  }

  /** As `update`, but it also takes read-only fields. Writing what is already there changes nothing. */
  protected async write(id: number, values: ValuesOf<R>, options: WriteOptions = {}): Promise<RecordOf<R>> {
    const checked = this.check(
      values,
      Object.keys(values).filter((name) => values[name] !== undefined),
    )
    return this.unitOfWork.run(async (db) => {
      const before = (await this.load(db, id)) ?? this.missing(id)
      const version = Number(before.version)
      this.checkVersion(before, options.version)
      const own = changesBetween(before, { ...before, ...checked })
      const changes = { ...own, ...options.changes }
      if (Object.keys(changes).length === 0) return before
      const changed = Object.fromEntries(Object.entries(own).map(([name, { to }]) => [name, to]))
      const data = toModelData(this.resource, {
        ...changed,
        version: version + 1,
        updatedAt: new Date().toISOString(),
      })
      const record = await this.store(modelTable(db, this.resource).update({ where: { id }, data }))
      await this.note(id, 'update', changes)
      return record
    })
  }

  /** Adds to a record's history, in the current transaction. */
  protected note(recordId: number | null, action: string, changes?: Changes): Promise<void> {
    const entry = { actor: this.principal.label, resource: this.resource.name, recordId, action, changes }
    return this.unitOfWork.run((db) => addHistory(db, entry))
  }

  private async load(db: TenantDb, id: number): Promise<RecordOf<R> | null> {
    const row = isId(id) ? await modelTable(db, this.resource).findUnique({ where: { id } }) : null
    return row && toRecord(this.resource, row)
  }

  private async store(writing: Promise<Record<string, unknown>>): Promise<RecordOf<R>> {
    try {
      return toRecord(this.resource, await writing)
    } catch (error) {
      throw explainWriteError(this.resource, error)
    }
  }

  private check(values: Readonly<Record<string, unknown>>, names: readonly string[]): Values {
    const checked: Values = {}
    const errors: Record<string, string> = {}
    for (const name of names) {
      const result = checkValue(fieldOf(this.resource, name), values[name])
      if ('value' in result) checked[name] = result.value
      else errors[name] = result.error
    }
    if (Object.keys(errors).length === 0) return checked
    throw new Problem('invalid', Object.values(errors).join(' '), { fields: errors })
  }

  /** One record at a time through the public methods, so that a subclass's rules hold for bulk changes too. */
  async forEachExisting(ids: readonly number[], change: (id: number) => Promise<unknown>): Promise<number> {
    if (ids.length > MAX_BULK_IDS) {
      throw new Problem(
        'too-large',
        `At most ${MAX_BULK_IDS.toLocaleString('en')} records can be changed at once. Select fewer.`,
      )
    }
    return this.unitOfWork.run(async (db) => {
      let count = 0
      for (const id of new Set(ids)) {
        if (!(await this.load(db, id))) continue
        await change(id)
        count++
      }
      return count
    })
  }

  private missing(id: number): never {
    throw new Problem(
      'not-found',
      `There is no ${this.resource.label.one.toLowerCase()} ${id}. It may have been deleted.`,
    )
  }

  private stale(version: number): never {
    const message = `This ${this.resource.label.one.toLowerCase()} was changed after you read it. Load it again and repeat your change.`
    throw new Problem('conflict', message, { extra: { currentVersion: version } })
  }
}

/** PostgreSQL fails on an id that its column could not hold, where SQLite finds nothing. */
function isId(id: number): boolean {
  return Number.isInteger(id) && id >= 1 && id <= MAX_INTEGER
}
