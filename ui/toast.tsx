'use client'

import { CircleAlert, CircleCheck, X } from 'lucide-react'
import { useSyncExternalStore, type ReactNode } from 'react'

interface Toast {
  id: number
  message: string
  tone: 'success' | 'danger'
}

const LIFETIME_MS = 6000
const MOST_SHOWN = 3
const NONE: readonly Toast[] = []

// Outside React, so that a toast outlives the page that raised it. Only browsers ever write here.
let toasts = NONE
let lastId = 0
const listeners = new Set<() => void>()

function show(next: readonly Toast[]): void {
  toasts = next
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function dismiss(id: number): void {
  show(toasts.filter((shown) => shown.id !== id))
}

/** A success goes away by itself; a failure stays until it is dismissed. */
export function toast(message: string, tone: Toast['tone'] = 'success'): void {
  const id = ++lastId
  show([...toasts.filter((shown) => shown.message !== message), { id, message, tone }].slice(-MOST_SHOWN))
  if (tone === 'success') setTimeout(() => dismiss(id), LIFETIME_MS)
}

/** `AppShell` and `PublicFrame` already hold one. */
export function Toaster(): ReactNode {
  const shown = useSyncExternalStore(
    subscribe,
    () => toasts,
    () => NONE,
  )
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 z-50 flex flex-col items-center gap-2 max-sm:top-4 sm:bottom-4 sm:items-end print:hidden"
    >
      {shown.map(({ id, message, tone }) => (
        <div
          key={id}
          role={tone === 'danger' ? 'alert' : 'status'}
          className="flex max-w-md items-start gap-2.5 rounded-lg border border-line bg-surface py-2.5 pr-2 pl-3 shadow-float transition-transform starting:translate-y-3"
        >
          {tone === 'danger' ? (
            <CircleAlert className="mt-0.5 text-danger" />
          ) : (
            <CircleCheck className="mt-0.5 text-success" />
          )}
          <p className="min-w-0 wrap-anywhere">{message}</p>
          <button
            type="button"
            aria-label="Dismiss"
            onClick={() => dismiss(id)}
            className="pointer-events-auto -my-0.5 rounded p-1 text-muted hover:bg-hover"
          >
            <X />
          </button>
        </div>
      ))}
    </div>
  )
}
