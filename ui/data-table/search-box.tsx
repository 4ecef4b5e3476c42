import { Search } from 'lucide-react'
import { useEffect, useEffectEvent, useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { useHandover } from './use-handover'
import type { TableNavigation } from './use-table-navigation'

const DEBOUNCE_MS = 250

function words(text: string): string {
  return text.trim().replace(/\s+/g, ' ')
}

function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.closest('input:not([type=checkbox]), textarea, select, dialog, [contenteditable]') !== null
  )
}

interface SearchBoxProps {
  tableId: string
  label: string
  navigation: TableNavigation
}

/** The input is uncontrolled: an answer to an earlier search must never overwrite what was typed since. */
export function SearchBox({ tableId, label, navigation }: SearchBoxProps): ReactNode {
  const { pending, state } = navigation
  const id = useId()
  const [initial] = useState(state.search)
  // Typing that has not been sent yet. Each keystroke makes a new object, which restarts the wait.
  const [draft, setDraft] = useState<object>()
  // Whether the box is ahead of the page: from a keystroke until its answer arrives, or until Back.
  const ahead = useRef(false)
  // Not a ref, which React has already cleared by the time the box hands over.
  const box = (): HTMLInputElement | null => document.getElementById(id) as HTMLInputElement | null

  function typed(): void {
    ahead.current = true
    setDraft({})
  }

  function send(): void {
    const search = words(box()?.value ?? '')
    setDraft(undefined)
    // A search is one step for Back, however often it is refined.
    const refining = search !== '' && state.search !== ''
    if (search !== words(state.search)) navigation.go({ search }, refining ? 'replace' : 'push')
  }

  useHandover(
    `${tableId}:search`,
    () => {
      const input = box()
      if (!input || input !== document.activeElement) return undefined
      return { text: input.value, start: input.selectionStart, end: input.selectionEnd, ahead: ahead.current }
    },
    (before) => {
      const input = box()
      if (!input || !before) return
      if (before.ahead || words(before.text) === words(initial)) input.value = before.text
      input.focus({ preventScroll: true })
      if (input.value === before.text) input.setSelectionRange(before.start, before.end)
    },
  )

  // Text may be there from the start: handed over, or typed before the page's script had loaded.
  const mounted = useRef(false)
  const reconcile = useEffectEvent((): void => {
    const input = box()
    const first = !mounted.current
    mounted.current = true
    if (!input || draft || pending) return
    ahead.current = false
    if (words(input.value) === words(state.search)) return
    if (first) typed()
    else input.value = state.search
  })
  useLayoutEffect(() => reconcile(), [draft, pending, state.search])

  const onQuiet = useEffectEvent(send)
  useEffect(() => {
    if (!draft) return
    const timer = setTimeout(() => onQuiet(), DEBOUNCE_MS)
    return () => clearTimeout(timer)
  }, [draft])

  useEffect(() => {
    const listening = new AbortController()
    const onBack = (): void => {
      ahead.current = false
      setDraft(undefined)
    }
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.metaKey || event.ctrlKey || event.defaultPrevented) return
      if (isTyping(event.target)) return
      event.preventDefault()
      document.getElementById(id)?.focus()
    }
    // Capturing, to be heard before the router renders the earlier page.
    window.addEventListener('popstate', onBack, { capture: true, signal: listening.signal })
    window.addEventListener('keydown', onKey, { signal: listening.signal })
    return () => listening.abort()
  }, [id])

  return (
    <div className="relative w-full sm:w-72">
      <Search className="pointer-events-none absolute inset-y-0 left-2.5 my-auto text-muted" />
      <input
        id={id}
        type="search"
        aria-label={label}
        aria-keyshortcuts="/"
        placeholder={label}
        autoComplete="off"
        spellCheck={false}
        maxLength={200}
        defaultValue={initial}
        onInput={typed}
        onBlur={() => draft && send()}
        onKeyDown={(event) => event.key === 'Enter' && send()}
        className="peer control pl-8"
      />
      <kbd
        aria-hidden
        className="pointer-events-none absolute inset-y-0 right-2 my-auto hidden h-5 rounded border border-line px-1.5 text-xs/4.5 text-muted sm:peer-[:placeholder-shown:not(:focus)]:block"
      >
        /
      </kbd>
    </div>
  )
}
