import { expect, test } from 'vitest'
import { addFilter, toggleSort } from './table-state'

const up = (id) => ({ id, desc: false })
const down = (id) => ({ id, desc: true })

test('a plain click sorts by that column alone, and turns it round the next time', () => {
  expect(toggleSort([down('due')], 'name', false)).toEqual([up('name')])
  expect(toggleSort([down('due'), up('name')], 'name', false)).toEqual([down('name')])
  expect(toggleSort([down('name')], 'name', false)).toEqual([up('name')])
})

test('with Shift a column is added, turned round in its place, then dropped', () => {
  expect(toggleSort([up('due')], 'name', true)).toEqual([up('due'), up('name')])
  expect(toggleSort([up('due'), up('name')], 'due', true)).toEqual([down('due'), up('name')])
  expect(toggleSort([down('due'), up('name')], 'due', true)).toEqual([up('name')])
})

test('the same filter is not added twice', () => {
  const filter = { id: 'status', operator: 'not', value: 'done' } as const
  expect(addFilter([filter], { ...filter })).toHaveLength(1)
  expect(addFilter([filter], { ...filter, value: 'open' })).toHaveLength(2)
})
