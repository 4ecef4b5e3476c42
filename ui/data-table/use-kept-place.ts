import { useHandover } from './use-handover'

/** Keeps the focus (on a `data-keep-focus` control), an open popover and the scroll through a remount. */
export function useKeptPlace(tableId: string, rootId: string): void {
  const find = (selector: string): HTMLElement | null | undefined =>
    document.getElementById(rootId)?.querySelector<HTMLElement>(selector)
  const control = (name: string): HTMLElement | null | undefined =>
    find(`[data-keep-focus="${CSS.escape(name)}"]`)
  useHandover(
    `${tableId}:place`,
    () => ({
      opened: find(':popover-open')?.ariaLabel,
      focused: find(':focus')?.dataset.keepFocus,
      left: find('[data-scroller]')?.scrollLeft,
    }),
    ({ opened, focused, left }) => {
      if (left) find('[data-scroller]')?.scrollTo({ left })
      if (focused) control(focused)?.focus({ preventScroll: true })
      if (opened && !find(':popover-open')) control(opened)?.click()
    },
  )
}
