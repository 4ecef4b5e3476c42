import { useMemo, useSyncExternalStore } from 'react'
import type { ColumnInfo } from './column'

type Visibility = Record<string, boolean>

// Stands in for localStorage where the browser refuses it.
const unsaved = new Map<string, string>()
const listeners = new Set<() => void>()

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function read(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key)
  } catch {
    return null
  }
}

function write(key: string, text: string): void {
  try {
    localStorage.setItem(key, text)
  } catch {
    unsaved.set(key, text)
  }
  for (const listener of listeners) listener()
}

function parse(text: string | null): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text ?? '{}') as object) }
  } catch {
    return {}
  }
}

export function useColumnVisibility(
  tableId: string,
  columns: readonly ColumnInfo[],
): [Visibility, (next: Visibility) => void] {
  const key = `freehold.columns.${tableId}`
  const text = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => null,
  )
  const visibility = useMemo(() => {
    const stored = parse(text)
    return Object.fromEntries(
      columns.map(({ id, hiddenByDefault }) => [id, Boolean(stored[id] ?? !hiddenByDefault)]),
    )
  }, [text, columns])
  return [visibility, (next) => write(key, JSON.stringify(next))]
}
