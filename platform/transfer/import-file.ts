import { mkdir, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Resource } from '@/platform/resource/resource'
import { toStored } from '@/platform/resource/storage'
import { checkedBatches, inferConventions, withImportSource, type ImportSource } from './import/import-source'
import { StagedRows } from './import/staged-rows'
import { applyRule } from './import/tenant-rule'
import { UniqueValues } from './import/unique-values'
import { STAGED_ENGINE, writableFields, writeRows, type ImportTarget } from './import/write-rows'
import type { ImportOptions, ImportResult } from './options'
import { Faults, refusal, type Question } from './refusal'

export type { ImportTarget }

interface Workspace {
  staged: StagedRows
  unique: UniqueValues | undefined
}

/**
 * Adds a file's rows as new records, all or none. The whole file is read and checked before the tenant's write lock
 * is taken. Faults and open questions are thrown as an `invalid` problem whose `extra` is an `ImportRefusal`.
 */
export function importFile(
  target: ImportTarget,
  path: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  return withImportSource(target.resource, path, options, async (source) => {
    const { layout, reader, table } = source
    refuseIfAny(new Faults(), layout.questions)
    await inferConventions(source, options.signal)
    for (;;) {
      const done = await inWorkspace(target.resource, source, options, async (workspace) => {
        const count = await stage(target.resource, source, workspace, options)
        // A column's first doubtful value came after the rows read ahead. The next pass knows how to read it.
        if (reader.undecided && reader.conventionQuestions().length === 0) return undefined
        await findTaken(target, workspace, reader.faults, options)
        refuseIfAny(reader.faults, reader.questions())
        const result: ImportResult = {
          imported: count,
          dryRun: options.dryRun ?? false,
          ignoredColumns: reader.ignoredColumns(),
          notices: reader.notices(),
          source: table.source,
        }
        if (!options.dryRun && count > 0) await commit(target, workspace, options, result)
        return result
      })
      if (done) return done
    }
  })
}

async function inWorkspace<T>(
  resource: Resource,
  { layout }: ImportSource,
  { directory = tmpdir() }: ImportOptions,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  await mkdir(directory, { recursive: true, mode: 0o700 })
  const folder = await mkdtemp(join(directory, 'freehold-import-'))
  let staged: StagedRows | undefined
  let unique: UniqueValues | undefined
  try {
    staged = await StagedRows.create(join(folder, 'rows'))
    unique = UniqueValues.create(resource, layout.columns, join(folder, 'unique'))
    return await work({ staged, unique })
  } finally {
    unique?.close()
    await staged?.close()
    await rm(folder, { recursive: true, force: true })
  }
}

async function stage(
  resource: Resource,
  source: ImportSource,
  { staged, unique }: Workspace,
  { check, dryRun, onProgress, signal }: ImportOptions,
): Promise<number> {
  const fields = writableFields(resource)
  let count = 0
  for await (const { records, rowsRead, fraction } of checkedBatches(source, signal)) {
    const { faults, undecided } = source.reader
    unique?.add(records, faults)
    if (check) await applyRule(check, records, source)
    count += records.length
    if (!dryRun && !undecided && faults.count === 0) {
      await staged.add(records.map(({ values }) => toStored(resource, fields, values, STAGED_ENGINE)))
    }
    onProgress?.({ phase: 'checking', rows: rowsRead, fraction })
  }
  return count
}

async function commit(
  target: ImportTarget,
  workspace: Workspace,
  options: ImportOptions,
  result: ImportResult,
): Promise<void> {
  try {
    await writeRows(target, workspace.staged, options, async (session) =>
      options.beforeCommit?.(session, result),
    )
  } catch (error) {
    options.signal?.throwIfAborted()
    // Another writer may have taken a unique value since the check.
    const faults = new Faults()
    await findTaken(target, workspace, faults, options).catch(() => undefined)
    refuseIfAny(faults, [])
    throw error
  }
}

async function findTaken(
  { unitOfWork }: ImportTarget,
  { unique }: Workspace,
  faults: Faults,
  { signal }: ImportOptions,
): Promise<void> {
  if (unique) await unitOfWork.snapshot((session) => unique.findTaken(session, faults, signal))
}

function refuseIfAny(faults: Faults, questions: Question[]): void {
  if (faults.count > 0 || questions.length > 0) {
    throw refusal({ rows: faults.listed, faultCount: faults.count, questions })
  }
}
