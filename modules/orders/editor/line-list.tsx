import { clsx } from 'clsx'
import { Plus } from 'lucide-react'
import { useRef, type KeyboardEvent, type ReactNode } from 'react'
import { Button } from '@/ui/button'
import { LINE_FIELDS, MAX_LINES, type OrderLine } from '../resource'
import { lineAmount } from '../totals'
import { LINE_GRID, LineRow } from './line-row'
import { controlName, pricedLine, type FormValues } from './order-form'
import type { LineKeys } from './use-line-keys'

interface LineListProps {
  lines: LineKeys
  saved: readonly OrderLine[]
  values: FormValues
}

export function LineList({ lines, saved, values }: LineListProps): ReactNode {
  const list = useRef<HTMLDivElement>(null)
  const inputs = (): HTMLInputElement[] => [...(list.current?.querySelectorAll('input') ?? [])]

  function focusLine(key: string | undefined): void {
    if (key !== undefined)
      inputs()
        .find(({ name }) => name === controlName(key, 'item'))
        ?.focus()
  }

  /** Enter moves on as in a spreadsheet, where it would otherwise save half an order. */
  function moveOn(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, nativeEvent } = event
    if (
      key !== 'Enter' ||
      ctrlKey ||
      metaKey ||
      nativeEvent.isComposing ||
      !(target instanceof HTMLInputElement)
    )
      return
    event.preventDefault()
    const next = inputs()[inputs().indexOf(target) + 1]
    next?.focus()
    next?.select()
    if (!next) focusLine(lines.add())
  }

  return (
    <div ref={list} onKeyDown={moveOn}>
      <div
        aria-hidden
        className={clsx(
          LINE_GRID,
          'border-b border-line bg-subtle py-2 text-right text-xs font-medium text-muted max-sm:hidden',
        )}
      >
        <span className="text-left">{LINE_FIELDS.item.label}</span>
        <span>{LINE_FIELDS.quantity.label}</span>
        <span>{LINE_FIELDS.unitPrice.label}</span>
        <span>Amount</span>
      </div>
      {lines.keys.map((key, index) => {
        const priced = pricedLine(values, key)
        return (
          <LineRow
            key={key}
            lineKey={key}
            position={index + 1}
            saved={saved[Number(key)]}
            amount={priced && lineAmount(priced)}
            onRemove={() => focusLine(lines.remove(key))}
          />
        )
      })}
      <div className="flex items-center gap-3 px-4 py-3">
        <Button size="sm" disabled={lines.full} onClick={() => focusLine(lines.add())}>
          <Plus />
          Add line
        </Button>
        <p className={clsx('text-xs text-muted', !lines.full && 'max-sm:hidden')}>
          {lines.full
            ? `An order may have at most ${MAX_LINES} lines.`
            : 'Enter moves on and starts the next line. Ctrl+Enter saves.'}
        </p>
      </div>
    </div>
  )
}
