import type { Value } from '@/platform/resource/fields'
import type { Resource } from '@/platform/resource/resource'

/** Batches of records, each an array in the order of the resource's fields. */
export type RecordBatches = AsyncIterable<Value[][]>

export interface FileFormat {
  contentType: string
  maxRows?: number
  write(resource: Resource, batches: RecordBatches): AsyncIterable<Uint8Array>
}
