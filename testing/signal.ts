export interface Signal {
  fired: Promise<void>
  fire(): void
}

/** Lets a test hold one piece of work at a chosen point while it runs another. */
export function signal(): Signal {
  let fire = (): void => undefined
  const fired = new Promise<void>((resolve) => (fire = resolve))
  return { fired, fire }
}
