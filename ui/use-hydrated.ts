import { useSyncExternalStore } from 'react'

const subscribe = (): (() => void) => () => undefined

/** False on the server and while hydrating, true once the page's handlers work. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  )
}
