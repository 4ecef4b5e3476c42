'use client'

import { Check, Copy } from 'lucide-react'
import { useId, useRef, useState, type ReactNode } from 'react'
import { Button } from './button'

interface CopyFieldProps {
  label: string
  value: string
  hint?: ReactNode
}

export function CopyField({ label, value, hint }: CopyFieldProps): ReactNode {
  const id = useId()
  const input = useRef<HTMLInputElement>(null)
  const [outcome, setOutcome] = useState<{ value: string; copied: boolean }>()
  const copied = outcome?.value === value ? outcome.copied : undefined

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value)
      setOutcome({ value, copied: true })
    } catch {
      // The clipboard is closed to pages served over plain HTTP, and people can deny it.
      input.current?.select()
      setOutcome({ value, copied: false })
    }
  }

  return (
    <div className="flex flex-col gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <div className="flex gap-2">
        <input
          ref={input}
          id={id}
          readOnly
          value={value}
          aria-describedby={`${id}-hint`}
          onFocus={(event) => event.currentTarget.select()}
          className="control font-mono"
        />
        <Button aria-live="polite" onClick={() => void copy()}>
          {copied ? <Check /> : <Copy />}
          {copied ? 'Copied' : 'Copy'}
        </Button>
      </div>
      <p id={`${id}-hint`} aria-live="polite" className="text-[0.8125rem] text-muted empty:hidden">
        {copied === false ? 'The text is selected. Press Ctrl+C or ⌘C to copy it.' : hint}
      </p>
    </div>
  )
}
