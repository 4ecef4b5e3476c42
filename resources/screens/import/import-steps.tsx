'use client'

import { CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import type { ImportResult } from '@/platform/transfer/options'
import { nouns } from '@/resources/screens/record'
import { listRoutes } from '@/routes/list-routes'
import { Alert } from '@/ui/alert'
import { Button, LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { EmptyState } from '@/ui/empty-state'
import { countOf, formatBytes } from '@/ui/format'
import { Progress } from '@/ui/progress'
import { FaultTable } from './fault-table'
import { FilePicker } from './file-picker'
import { PreviewTable } from './preview-table'
import { Questions } from './questions'
import type { Step } from './send-file'
import { useImport, type ImportFlow, type ImportState } from './use-import'

const PHASES = { uploading: 'Uploading', checking: 'Checking rows', writing: 'Writing rows' }

interface StepProps {
  resource: Resource
  flow: ImportFlow
}

function Notices({ ignoredColumns, notices }: Pick<ImportResult, 'ignoredColumns' | 'notices'>): ReactNode {
  const lines =
    ignoredColumns.length > 0 ? [`Columns left out: ${ignoredColumns.join(', ')}.`, ...notices] : notices
  if (lines.length === 0) return null
  return (
    <Alert>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </Alert>
  )
}

function StepProgress({ step }: { step: Step }): ReactNode {
  const detail = 'rows' in step ? countOf(step.rows, 'row') : undefined
  return <Progress label={PHASES[step.phase]} value={step.fraction} max={1} detail={detail} />
}

function Review({ resource, flow, state }: StepProps & { state: ImportState }): ReactNode {
  const { file, options, asked, preview, busy, problem } = state
  const importing = busy?.with === 'import'
  const unmapped = preview?.questions.filter(({ option }) => option === 'mapping') ?? []
  const ready = preview && !busy && unmapped.length === 0 && asked.every(({ option }) => option in options)
  const listedBelow = Boolean(problem?.rows?.length) || Boolean(problem?.questions?.length)
  return (
    <>
      <Card>
        <div className="flex min-h-10 flex-wrap items-center gap-x-6 gap-y-3">
          <p className="min-w-0 wrap-anywhere">
            <span className="font-medium">{file.name}</span>{' '}
            <span className="text-muted">{formatBytes(file.size)}</span>
          </p>
          <div className="grow basis-48">{busy && <StepProgress step={busy.step} />}</div>
          <div className="flex flex-wrap gap-2">
            <Button onClick={importing ? flow.stop : flow.reset}>
              {importing ? 'Stop' : 'Choose another file'}
            </Button>
            <Button
              variant="primary"
              disabled={!ready && !importing}
              pending={importing}
              onClick={() => ready && flow.start()}
            >
              {`Import ${nouns(resource).many}`}
            </Button>
          </div>
        </div>
      </Card>
      {problem && (
        <Alert tone="danger">
          {listedBelow ? 'Nothing was imported. The causes are below.' : problem.detail}
        </Alert>
      )}
      <fieldset disabled={importing} className="flex min-w-0 flex-col gap-5">
        <Questions questions={asked} answers={options} onAnswer={flow.change} />
        {unmapped.map(({ message }) => (
          <Alert key={message} tone="warning">
            {message}
          </Alert>
        ))}
        <FaultTable
          faults={problem?.rows ?? (unmapped.length > 0 ? [] : (preview?.faults ?? []))}
          count={problem?.faultCount}
        />
        {preview?.source && <PreviewTable {...{ resource, preview, options }} onChange={flow.change} />}
        {preview && <Notices {...preview} />}
      </fieldset>
    </>
  )
}

function Imported({ resource, flow, result }: StepProps & { result: ImportResult }): ReactNode {
  const { one, many } = nouns(resource)
  return (
    <>
      <Card>
        <div role="status">
          <EmptyState
            icon={<CircleCheck />}
            title={`Imported ${countOf(result.imported, one, many)}`}
            action={
              <>
                <LinkButton
                  href={listRoutes(`/${resource.name}`).list()}
                  variant="primary"
                >{`Show the ${many}`}</LinkButton>
                <Button onClick={flow.reset}>Import another file</Button>
              </>
            }
          />
        </div>
      </Card>
      <Notices {...result} />
    </>
  )
}

export function ImportSteps({ resource }: { resource: Resource }): ReactNode {
  const flow = useImport(resource.name)
  const { state } = flow
  if (!state) return <FilePicker resource={resource} onChoose={flow.choose} />
  if (state.result) return <Imported resource={resource} flow={flow} result={state.result} />
  return <Review resource={resource} flow={flow} state={state} />
}
