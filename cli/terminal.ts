import { createInterface } from 'node:readline/promises'
import { text } from 'node:stream/consumers'
import type { Command } from 'commander'

const QUIET_PROGRESS_MS = 2000

export const YES_OPTION = ['-y, --yes', 'do not ask first'] as const

/** Asks before something that cannot be undone, unless the command was given `--yes`. */
export async function confirm(command: Command, question: string): Promise<void> {
  if (command.opts().yes) return
  if (!process.stdin.isTTY)
    throw new Error(`${question} There is no terminal to ask on; give --yes to go ahead.`)
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await prompt.question(`${question} [y/N] `).finally(() => prompt.close())
  if (!/^y(es)?$/i.test(answer.trim())) throw new Error('Nothing was changed.')
}

/** Standard input without the line end that `echo` adds. */
export async function readPassword(): Promise<string> {
  return (await text(process.stdin)).replace(/\r?\n$/, '')
}

export interface Progress {
  show(message: string): void
  clear(): void
}

/** Progress on stderr: one line rewritten on a terminal, and a line now and then in a log. */
export function progress(): Progress {
  let shownAt = 0
  const { stderr } = process
  return {
    show(message) {
      if (Date.now() - shownAt < (stderr.isTTY ? 80 : QUIET_PROGRESS_MS)) return
      shownAt = Date.now()
      stderr.write(stderr.isTTY ? `\r\x1b[K${message.slice(0, stderr.columns - 1)}` : `${message}\n`)
    },
    clear() {
      if (stderr.isTTY && shownAt) stderr.write('\r\x1b[K')
    },
  }
}

type Cell = string | number | boolean | null | undefined

/** Aligned columns. */
export function table(rows: readonly (readonly Cell[])[]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '-')))
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  )
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}

/** Ctrl-C unwinds the work, so that no temporary file with a tenant's rows stays behind. */
export async function interruptibly<T>(
  work: (signal: AbortSignal, line: Progress) => Promise<T>,
  message = 'Interrupted. Nothing was written.',
): Promise<T> {
  const line = progress()
  const interrupt = new AbortController()
  const stop = (): void => interrupt.abort(new Error(message))
  process.once('SIGINT', stop).once('SIGTERM', stop)
  try {
    return await work(interrupt.signal, line)
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop)
    line.clear()
  }
}
