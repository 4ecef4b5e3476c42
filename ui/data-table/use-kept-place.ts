import { useHandover } from './use-handover'

/** Keeps the focused control (marked `data-keep-focus`) and the sideways scroll when the page remounts. */
export function useKeptPlace(tableId: string, rootId: string): void {
  const find = (selector: string): HTMLElement | null | undefined =>
    document.getElementById(rootId)?.querySelector<HTMLElement>(selector)
  useHandover(
    `${tableId}:place`,
    () => ({ focused: find(':focus')?.dataset.keepFocus, left: find('[data-scroller]')?.scrollLeft }),
    ({ focused, left }) => {
      if (left) find('[data-scroller]')?.scrollTo({ left })
      if (focused) find(`[data-keep-focus="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true })
    },
  )
}
