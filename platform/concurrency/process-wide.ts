/** One value for the whole process. Module state will not do: Next.js gives each bundle its own copy of a module. */
export function processWide<T>(name: string, create: () => T): T {
  const store = globalThis as Record<symbol, unknown>
  return (store[Symbol.for(`freehold.${name}`)] ??= create()) as T
}
