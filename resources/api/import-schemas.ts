import { z } from 'zod'
import type { ProblemBody } from '@/platform/api/problem-body'
import { readOptionsSchema, type ImportProgress, type ImportResult } from '@/platform/transfer/options'

/** A line of an import's NDJSON reply. The last is its result or its problem. */
export type ImportLine = { progress: ImportProgress } | { result: ImportResult } | { problem: ProblemBody }

const { mapping, headerRow, ...asText } = readOptionsSchema.shape

const MAPPING =
  'JSON that gives a field, or null to ignore it, for a column counted from 0: {"0":"name","3":null}.'

function parsedMapping(text: string, context: z.RefinementCtx): z.output<typeof mapping> {
  try {
    return mapping.parse(JSON.parse(text))
  } catch {
    context.addIssue({ code: 'custom', message: `Send ${MAPPING}` })
    return z.NEVER
  }
}

/** Strict, since a mistyped `dryRun` must not import for real. */
export const previewQuery = z.strictObject({
  ...asText,
  mapping: z.string().transform(parsedMapping).optional().describe(MAPPING),
  headerRow: z
    .string()
    .regex(/^\d{1,7}$/, 'Give a row number, or 0 for none.')
    .transform(Number)
    .pipe(headerRow.unwrap())
    .optional()
    .describe("The header's row, or 0 for none."),
})

export const importQuery = previewQuery.extend({
  dryRun: z
    .enum(['true', 'false'], 'Use true or false.')
    .transform((text) => text === 'true')
    .optional()
    .describe('Check everything and write nothing.'),
})

const texts = z.array(z.string())
const source = z.looseObject({ format: z.string() }).describe('How the file was read.')
const report = { ignoredColumns: texts, notices: texts.describe('What was assumed or left out.') }

export const importReply = z
  .object({ imported: z.int(), dryRun: z.boolean(), ...report, source })
  .meta({ id: 'ImportResult' })

const blankable = z.string().nullable()
const fault = z.object({
  row: z.int(),
  column: blankable,
  field: blankable,
  value: blankable,
  message: z.string(),
})
const question = z.object({
  option: z.string().describe('The query parameter that answers it.'),
  message: z.string(),
  choices: z.array(z.object({ value: z.string(), label: z.string() })),
})

export const importRefusal = { rows: z.array(fault), faultCount: z.int(), questions: z.array(question) }

export const previewReply = z
  .object({
    source: source.nullable(),
    headerRow: z.int(),
    columns: z.array(
      z.object({ index: z.int(), header: z.string(), field: blankable, ignored: z.string().optional() }),
    ),
    rows: z.array(
      z.object({ row: z.int(), cells: texts, values: z.record(z.string(), z.unknown()).nullable() }),
    ),
    faults: importRefusal.rows,
    questions: importRefusal.questions,
    ...report,
  })
  .meta({ id: 'ImportPreview' })
