import { z } from 'zod'
import { fieldSchema, schemasOf } from '@/platform/resource/schemas'
import { LINE_FIELDS, MAX_LINES, orders } from './resource'
import { stateCode } from './totals'

export const STATE_CODE = /^[A-Z]{2,3}$/
export const NOT_A_STATE = 'State must be a code of two or three letters, such as FL.'

const NO_LINES = 'An order needs at least one line.'

const line = z.strictObject(
  {
    item: fieldSchema(LINE_FIELDS.item),
    quantity: fieldSchema(LINE_FIELDS.quantity),
    unitPrice: fieldSchema(LINE_FIELDS.unitPrice).refine(
      (price) => !price.startsWith('-'),
      'Unit price must not be negative.',
    ),
  },
  {
    error: ({ code }) =>
      code === 'invalid_type' ? 'A line has an item, a quantity and a unitPrice.' : undefined,
  },
)

// Counted before any line is looked at, so that a huge list is refused at once and with one error.
const lines = z.preprocess(
  (input: z.input<typeof line>[], context) => {
    if (Array.isArray(input) && input.length > MAX_LINES)
      context.addIssue(`An order may have at most ${MAX_LINES} lines. Split it into several.`)
    return input
  },
  z
    .array(line, { error: ({ input }) => (input === undefined ? NO_LINES : 'Lines must be a list.') })
    .min(1, NO_LINES)
    .max(MAX_LINES),
)

// "Florida" is refused, because it would find no rate and go untaxed without a word.
const state = z
  .string(NOT_A_STATE)
  .nullable()
  .transform((typed) => (typed === null ? null : stateCode(typed) || null))
  .refine((code) => code === null || STATE_CODE.test(code), NOT_A_STATE)
  .meta({
    title: 'State',
    description: 'A code of two or three letters. It decides the tax rate.',
    examples: ['FL'],
  })
  .optional()

const header = schemasOf(orders)

const savedLine = z.strictObject({
  item: z.string(),
  quantity: z.int(),
  unitPrice: z.string().meta({ examples: ['150.00'] }),
})

export const orderSchemas = {
  create: header.create.extend({ state, lines }),
  patch: header.patch.extend({
    state,
    lines: lines.optional().meta({ description: "Replaces all of the order's lines." }),
  }),
  record: header.record.extend({ lines: z.array(savedLine) }),
}

export type OrderInput = z.input<typeof orderSchemas.create>
export type OrderPatch = z.input<typeof orderSchemas.patch>
