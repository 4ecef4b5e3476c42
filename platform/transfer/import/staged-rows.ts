import { open, type FileHandle } from 'node:fs/promises'
import { deserialize, serialize } from 'node:v8'
import type { SqlValue } from '@/platform/database/sql-session'

const LENGTH_BYTES = 4

/** Checked rows, kept on disk in batches until the write lock is taken. */
export class StagedRows {
  count = 0
  private bytes = 0

  private constructor(private readonly file: FileHandle) {}

  static async create(path: string): Promise<StagedRows> {
    return new StagedRows(await open(path, 'ax+', 0o600))
  }

  async add(rows: SqlValue[][]): Promise<void> {
    if (rows.length === 0) return
    const body = serialize(rows)
    const frame = Buffer.concat([Buffer.alloc(LENGTH_BYTES), body])
    frame.writeUInt32LE(body.length)
    await this.file.appendFile(frame)
    this.bytes += frame.length
    this.count += rows.length
  }

  async *batches(): AsyncGenerator<SqlValue[][]> {
    for (let position = 0; position < this.bytes;) {
      const length = (await this.read(position, LENGTH_BYTES)).readUInt32LE()
      yield deserialize(await this.read(position + LENGTH_BYTES, length)) as SqlValue[][]
      position += LENGTH_BYTES + length
    }
  }

  close(): Promise<void> {
    return this.file.close()
  }

  private async read(position: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.file.read(Buffer.allocUnsafe(length), 0, length, position)
    if (bytesRead < length)
      throw new Error('The file of checked rows is shorter than what was written to it.')
    return buffer
  }
}
