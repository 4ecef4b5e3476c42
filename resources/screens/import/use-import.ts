import { useRouter } from 'next/navigation'
import { useEffect, useRef, useState } from 'react'
import { megabytes, TRANSFER_LIMITS } from '@/platform/transfer/limits'
import type { ReadOptions, ImportResult } from '@/platform/transfer/options'
import type { ImportPreview } from '@/platform/transfer/preview-import'
import type { Question } from '@/platform/transfer/refusal'
import { sendForImport, sendForPreview, type Refusal, type Sending, type Step } from './send-file'

export interface ImportState {
  file: File
  /** Names this choice of a file to the server, so that a repeated import adds nothing. */
  key: string
  options: ReadOptions
  /** Every question so far: one that has been answered stays, so that the answer can be changed. */
  asked: Question[]
  preview?: ImportPreview
  busy?: { with: 'preview' | 'import'; step: Step }
  problem?: Refusal
  result?: ImportResult
}

export interface ImportFlow {
  state?: ImportState
  choose: (file: File) => void
  change: (options: ReadOptions) => void
  start: () => void
  stop: () => void
  reset: () => void
}

const TOO_LARGE = `The file is larger than the limit of ${megabytes(TRANSFER_LIMITS.fileBytes)}. Split it.`
const STOPPED =
  'Stopped. If the import had just finished its rows are in, and trying again will not add them twice.'

/** A question about the mapping is answered in the table's headings, not by a choice. */
function withQuestions(asked: Question[], questions: Question[] = []): Question[] {
  const all = [...asked, ...questions.filter(({ option }) => option !== 'mapping')]
  return [...new Map(all.map((question) => [question.option, question])).values()]
}

export function useImport(resource: string): ImportFlow {
  const router = useRouter()
  const [state, setState] = useState<ImportState>()
  const running = useRef<AbortController>(undefined)
  useEffect(() => () => running.current?.abort(), [])

  /** Ends the request before, whose answer would be about other options. */
  async function run(
    from: ImportState,
    task: 'preview' | 'import',
    send: (sending: Sending) => Promise<Partial<ImportState>>,
  ): Promise<void> {
    running.current?.abort()
    const { signal } = (running.current = new AbortController())
    const calm = { ...from, problem: undefined, busy: undefined }
    const onStep = (step: Step): void => {
      if (!signal.aborted) setState({ ...calm, busy: { with: task, step } })
    }
    onStep({ phase: 'uploading', fraction: 0 })
    const outcome = await send({ resource, file: from.file, options: from.options, signal, onStep })
    if (signal.aborted) return
    const { questions } = outcome.problem ?? outcome.preview ?? {}
    setState({ ...calm, ...outcome, asked: withQuestions(from.asked, questions) })
    // Drops the list that the browser keeps for Back.
    if (outcome.result) router.refresh()
  }

  function preview(from: ImportState): void {
    void run(from, 'preview', async (sending) => {
      if (from.file.size > TRANSFER_LIMITS.fileBytes) return { problem: { detail: TOO_LARGE } }
      const outcome = await sendForPreview(sending)
      return 'result' in outcome ? { preview: outcome.result } : outcome
    })
  }

  function halt(next?: ImportState): void {
    running.current?.abort()
    setState(next)
  }

  return {
    state,
    choose: (file) =>
      preview({ file, key: crypto.getRandomValues(new Uint32Array(4)).join('-'), options: {}, asked: [] }),
    change: (options) => state && preview({ ...state, options: { ...state.options, ...options } }),
    start: () => state && void run(state, 'import', (sending) => sendForImport(sending, state.key)),
    stop: () => halt(state && { ...state, busy: undefined, problem: { detail: STOPPED } }),
    reset: () => halt(),
  }
}
