import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { open, rename, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { Problem } from '@/platform/errors/problem'
import { resourcesOf } from '@/platform/extension/application'
import type { FeaturePath } from '@/platform/extension/registry'
import { systemContext } from '@/platform/guard/acting-context'
import type { Acting } from '@/platform/platform'
import { parsePathQuery } from '@/platform/query/path-query'
import type { Tenant } from '@/platform/tenants/tenant'
import { EXPORT_FORMATS, type ExportFormat } from '@/platform/transfer/export-rows'
import { counted } from '@/platform/transfer/limits'
import type { ImportOptions, ReadOptions, ImportResult } from '@/platform/transfer/options'
import { describeFault, refusalOf, type ImportRefusal, type Question } from '@/platform/transfer/refusal'
import { controllerOf } from '@/resources/api/served'
import type { ResourceController } from '@/resources/resource-controller'
import { performOnTenant } from '../perform'
import { interruptibly } from '../terminal'

type ImportFlags = Omit<ReadOptions, 'mapping'> & { map?: ReadOptions['mapping']; dryRun?: true }

interface ExportFlags {
  out: string
  format?: ExportFormat
  query?: string
}

export function transferCommands(program: Command): void {
  importCommand(program)
  exportCommand(program)
}

function importCommand(program: Command): void {
  const command = program.command('import <slug> <resource> <file>')
  command
    .description('add the rows of a CSV, TSV or xlsx file, all or none')
    .option('--dry-run', 'check everything and write nothing')
    .option('--map <n=field>', 'the field for column N, counted from 1, or "ignore"; repeatable', addMapping)
    .addOption(new Option('--date-order <order>', 'for dates such as 01/02/2024').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1,250').choices(['.', ',']))
    .addOption(new Option('--totals <action>', 'for rows of totals').choices(['skip', 'import']))
    .option('--encoding <name>', 'such as windows-1250')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--header-row <n>', 'the row of the header, or 0 for none', Number)
    .action((_: string, name: string, file: string, { map, ...flags }: ImportFlags) =>
      performOnTenant(command, async (acting, tenant) => {
        const controller = await enter(acting, tenant, name, 'import')
        if (!existsSync(file)) throw new Problem('not-found', `There is no file ${file}.`)
        try {
          const json = await interruptibly((signal, line) => {
            const onProgress: ImportOptions['onProgress'] = ({ phase, rows, fraction }) =>
              line.show(`${phase} ${rowCount(rows)}, ${Math.floor(fraction * 100)}%`)
            return controller.import(file, { ...flags, mapping: map, signal, onProgress })
          })
          return { json, text: describeResult(json, name) }
        } catch (error) {
          const refusal = refusalOf(error)
          if (refusal && !command.opts().json) for (const line of refusalLines(refusal)) console.log(line)
          throw error
        }
      }),
    )
}

function exportCommand(program: Command): void {
  const command = program.command('export <slug> <resource>')
  command
    .description('write records to a CSV or xlsx file')
    .requiredOption('--out <file>', 'the file, which is replaced only by a whole export')
    .addOption(
      new Option('--format <format>', "by default the file's extension, else csv").choices(EXPORT_FORMATS),
    )
    .option('--query <expression>', 'filters, search and order, such as status-equals-open/sort-name')
    .action((_: string, name: string, { out, query: expression = '', ...flags }: ExportFlags) =>
      performOnTenant(command, async (acting, tenant) => {
        const controller = await enter(acting, tenant, name, 'export')
        const query = parsePathQuery(controller.resource, expression)
        if (query.skip > 0 || typeof query.take === 'number') {
          throw new Problem(
            'bad-request',
            'An export holds every matching row. Leave out skip, take and page.',
          )
        }
        if (!existsSync(dirname(out))) throw new Problem('not-found', `There is no folder ${dirname(out)}.`)
        const format = flags.format ?? (/\.xlsx$/i.test(out) ? 'xlsx' : 'csv')
        let exported = 0
        await interruptibly((signal, line) => {
          const onProgress = (rows: number): void => {
            signal.throwIfAborted()
            exported = rows
            line.show(`exporting ${rowCount(rows)}`)
          }
          return saveWhole(out, async () => (await controller.export(query, format, { onProgress })).stream)
        })
        return {
          json: { exported, file: out, format },
          text: `Exported ${rowCount(exported)} of ${name} to ${out}.`,
        }
      }),
    )
}

/** The tenant's own controller, so that its package's rules and its features hold as they do on screen. */
async function enter(
  acting: Acting,
  tenant: Tenant,
  name: string,
  action: 'import' | 'export',
): Promise<ResourceController> {
  const resources = resourcesOf(acting.platform.application)
  const resource = resources.find((each) => each.name === name.toLowerCase())
  if (!resource) {
    const names = resources.map((each) => each.name).join(', ')
    throw new Problem('not-found', `There is no resource called "${name}". Choose one of: ${names}.`)
  }
  const context = await systemContext(acting, tenant)
  const feature = `${resource.name}.${action}`
  if (!context.features.find(feature))
    throw new Problem('not-found', `There is no ${action} of ${resource.name}.`)
  if (!context.can(feature as FeaturePath)) {
    throw new Problem(
      'not-found',
      `${feature} is off for ${tenant.slug}. See: freehold feature list ${tenant.slug}`,
    )
  }
  return controllerOf(context, resource)
}

async function saveWhole(path: string, content: () => Promise<ReadableStream<Uint8Array>>): Promise<void> {
  const partial = `${path}.${randomUUID()}.partial`
  const file = await open(partial, 'wx', 0o600)
  try {
    await (await content()).pipeTo(new WritableStream({ write: (chunk) => file.appendFile(chunk) }))
    await file.sync()
    await file.close()
    await rename(partial, path)
  } finally {
    await file.close()
    await rm(partial, { force: true })
  }
}

function addMapping(text: string, mapping: ReadOptions['mapping']): ReadOptions['mapping'] {
  const [, column, field] = /^([1-9]\d*)=(.+)$/.exec(text) ?? []
  if (!field) throw new InvalidArgumentError('Write it like 2=name or 3=ignore.')
  return { ...mapping, [Number(column) - 1]: field === 'ignore' ? null : field }
}

function rowCount(count: number): string {
  return `${counted(count)} ${count === 1 ? 'row' : 'rows'}`
}

function describeResult({ imported, dryRun, ignoredColumns, notices }: ImportResult, name: string): string {
  const rows = `${rowCount(imported)} into ${name}`
  const ignored = ignoredColumns.length > 0 ? [`Ignored columns: ${ignoredColumns.join(', ')}.`] : []
  return [
    dryRun ? `Would import ${rows}. Nothing was written.` : `Imported ${rows}.`,
    ...ignored,
    ...notices,
  ].join('\n')
}

function refusalLines({ rows, faultCount, questions }: ImportRefusal): string[] {
  const more = faultCount > rows.length ? [`… and ${counted(faultCount - rows.length)} more.`] : []
  return [...rows.map(describeFault), ...more, ...questions.flatMap(answerLines)]
}

function answerLines({ option, choices }: Question): string[] {
  const flag = (value: string): string =>
    option === 'mapping'
      ? `--map ${Number(value) + 1}=FIELD`
      : `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} ${JSON.stringify(value)}`
  return ['Answer with one of:', ...choices.map(({ value, label }) => `  ${flag(value)}  ${label}`)]
}
