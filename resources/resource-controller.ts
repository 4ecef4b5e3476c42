import type { Services } from '@/platform/extension/registry'
import type { Listing, Query, SegmentKind } from '@/platform/query/query'
import type { HistoryEntry } from '@/platform/resource/history'
import type { Repository } from '@/platform/resource/repository'
import type { RecordOf, Resource } from '@/platform/resource/resource'
import type { InputOf, PatchOf } from '@/platform/resource/schemas'
import { exportRows } from '@/platform/transfer/export-rows'
import { importFile } from '@/platform/transfer/import-file'
import type { ImportOptions, ImportResult } from '@/platform/transfer/options'
import { previewImport, type ImportPreview } from '@/platform/transfer/preview-import'

type ExportArguments = Parameters<typeof exportRows>

/**
 * What can be done with a resource. Pages, the API and the CLI all call these actions, so a subclass's override holds
 * for each of them. Input is validated further in; the caller has passed the guard.
 */
export class ResourceController<R extends Resource = Resource> {
  /** Further kinds of segment for path queries, in the list page's URL and the API's alike. */
  readonly segments: readonly SegmentKind[] = []

  constructor(
    protected readonly repository: Repository<R>,
    protected readonly services: Services,
  ) {}

  get resource(): R {
    return this.repository.resource
  }

  list(query: Query): Promise<Listing<RecordOf<R>>> {
    return this.repository.list(query)
  }

  show(id: number): Promise<RecordOf<R>> {
    return this.repository.get(id)
  }

  history(id: number): Promise<HistoryEntry[]> {
    return this.repository.history(id)
  }

  create(input: InputOf<R>): Promise<RecordOf<R>> {
    return this.repository.create(input)
  }

  /** If `input` names a `version`, a stale one is a conflict. */
  edit(id: number, input: PatchOf<R>): Promise<RecordOf<R>> {
    return this.repository.update(id, input)
  }

  delete(id: number): Promise<void> {
    return this.repository.delete(id)
  }

  /** All or nothing, each through `edit`. Gives the number that still existed. */
  editMany(ids: readonly number[], input: PatchOf<R>): Promise<number> {
    return this.repository.forEachExisting(ids, (id) => this.edit(id, input))
  }

  deleteMany(ids: readonly number[]): Promise<number> {
    return this.repository.forEachExisting(ids, (id) => this.delete(id))
  }

  /** Rows go in by the thousand and not through `create`. To hold them to a rule, pass `check` to this. */
  import(path: string, options: ImportOptions = {}): Promise<ImportResult> {
    const { unitOfWork, principal } = this.services
    return importFile({ resource: this.resource, unitOfWork, principal }, path, options)
  }

  previewImport(path: string, options: ImportOptions = {}): Promise<ImportPreview> {
    return previewImport(this.resource, path, options)
  }

  export(
    query: Query,
    format: ExportArguments[2],
    options?: ExportArguments[3],
  ): ReturnType<typeof exportRows> {
    return exportRows(
      { resource: this.resource, unitOfWork: this.services.unitOfWork },
      query,
      format,
      options,
    )
  }
}
