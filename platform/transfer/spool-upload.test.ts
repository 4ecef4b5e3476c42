import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { scratchFiles } from './fixtures/files'
import { spoolUpload } from './spool-upload'

const { directory } = scratchFiles()
const body = (text) => new Response(text).body

async function* endless() {
  for (;;) yield Buffer.alloc(1000)
}

async function* broken() {
  yield Buffer.from('Name')
  throw new Error('aborted')
}

it('keeps a whole body until it is removed', async () => {
  const upload = await spoolUpload(body('Name\nA'), { directory, expectedBytes: 6 })
  expect(readFileSync(upload.path, 'utf8')).toBe('Name\nA')
  await upload.remove()
  expect(readdirSync(directory)).toEqual([])
})

it.each([
  ['announced as too large', endless, { expectedBytes: 2 ** 30 }, /limit of 250 MB/],
  ['that grows too large', endless, { maxBytes: 2 ** 20 }, /limit of 1 MB/],
  ['shorter than announced', () => body('Name'), { expectedBytes: 6 }, /4 bytes arrived where 6/],
  ['that breaks off', broken, {}, /cut short/],
])('refuses a body %s and leaves no file', async (_, source, options, cause) => {
  await expect(spoolUpload(source(), { directory, ...options })).rejects.toThrow(cause)
  expect(readdirSync(directory)).toEqual([])
})
