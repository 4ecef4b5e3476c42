import { useEffectEvent, useLayoutEffect } from 'react'

const handedOver = new Map<string, unknown>()

/**
 * Next remounts a page whenever a path segment changes, and a table's state is in the path. This passes a value
 * from the component that goes to the one that replaces it in the same commit, and to no later one.
 */
export function useHandover<T>(key: string, give: () => T, take: (value: T) => void): void {
  const onGive = useEffectEvent(give)
  const onTake = useEffectEvent(take)
  useLayoutEffect(() => {
    if (handedOver.has(key)) onTake(handedOver.get(key) as T)
    return () => {
      handedOver.set(key, onGive())
      setTimeout(() => handedOver.delete(key))
    }
  }, [key])
}
