export type Release = () => void

/** A first-come, first-served lock whose waiters give up after a time. */
export class Mutex {
  #held = false
  readonly #waiters = new Set<() => void>()

  acquire(timeoutMs: number, onTimeout: () => Error): Promise<Release> {
    if (!this.#held) {
      this.#held = true
      return Promise.resolve(this.#releaser())
    }
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiters.delete(wake)
        reject(onTimeout())
      }, timeoutMs)
      const wake = (): void => {
        clearTimeout(timer)
        resolve(this.#releaser())
      }
      this.#waiters.add(wake)
    })
  }

  #releaser(): Release {
    let released = false
    return () => {
      if (released) return
      released = true
      const [next] = this.#waiters
      if (!next) this.#held = false
      else if (this.#waiters.delete(next)) next()
    }
  }
}
