import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { MAX_LINES } from '../resource'

export interface LineKeys {
  keys: string[]
  full: boolean
  /** Each gives the key of the line that should have the focus, which is then on the page. */
  add(this: void): string | undefined
  remove(this: void, key: string): string | undefined
}

/** The editor's lines. Saved ones have their position as their key, and there is always at least one. */
export function useLineKeys(saved: number): LineKeys {
  const [keys, setKeys] = useState(() =>
    Array.from({ length: Math.max(saved, 1) }, (_, index) => String(index)),
  )
  const next = useRef(keys.length)
  const full = keys.length >= MAX_LINES

  function show(shown: string[], focused: number): string | undefined {
    flushSync(() => setKeys(shown))
    return shown[Math.min(focused, shown.length - 1)]
  }

  return {
    keys,
    full,
    add: () => (full ? undefined : show([...keys, String(next.current++)], keys.length)),
    remove(key) {
      const rest = keys.filter((other) => other !== key)
      return show(rest.length > 0 ? rest : [String(next.current++)], keys.indexOf(key))
    },
  }
}
