import { expect, test } from 'vitest'
import { defineResource } from '@/platform/resource/resource'
import { rebase } from './draft'

const notes = defineResource({
  name: 'notes',
  model: 'Note',
  label: { one: 'Note', many: 'Notes' },
  titleField: 'title',
  fields: {
    title: { kind: 'text', label: 'Title', max: 50 },
    body: { kind: 'text', label: 'Body', max: 50, multiline: true },
    rank: { kind: 'integer', label: 'Rank' },
    pinned: { kind: 'flag', label: 'Pinned', default: false },
  },
})
const base = { id: 1, version: 1, title: 'A', body: 'one\ntwo', rank: null, pinned: false }
const untouched = { version: '1', title: 'A', body: 'one\r\ntwo', rank: '' }

test('fields that the user left alone take the newer values', () => {
  const current = { id: 1, version: 2, title: null, body: 'three', rank: 4, pinned: true }
  const draft = rebase(notes, base, untouched, current)
  expect(draft.values).toEqual(current)
  expect(draft.theirs.map(({ contested }) => contested)).toEqual([false, false, false, false])
})

test('what the user typed stays, and is contested only where the other saved something else', () => {
  const current = { ...base, version: 2, title: 'Theirs', rank: 2 }
  const draft = rebase(notes, base, { ...untouched, title: '', rank: '2', pinned: 'on' }, current)
  expect(draft.values).toMatchObject({ version: 2, title: '', rank: 2, pinned: true })
  expect(draft.theirs).toMatchObject([
    { name: 'title', contested: true },
    { name: 'rank', contested: false },
  ])
})
