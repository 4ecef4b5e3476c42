import type { Locator, Page } from '@playwright/test'
import { adoptLogin, expect, test as base } from './playwright'

interface Fixtures {
  /** Signs the page in as the demo's operator and opens a path on the root host. */
  openConsole: (path: string) => Promise<void>
}

export const test = base.extend<Fixtures>({
  openConsole: ({ site, page }, provide) =>
    provide(async (path) => {
      await adoptLogin(page, await site.operator())
      await page.goto(site.url(null, path))
    }),
})

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true })
}

export function field(within: Page | Locator, label: string): Locator {
  return within.getByLabel(label, { exact: true })
}

/** Presses a button that asks first, and then the dialog's. */
export async function pressAndConfirm(trigger: Locator, confirming: string): Promise<void> {
  await trigger.click()
  await button(trigger.page().getByRole('dialog'), confirming).click()
}

export function expectText(page: Page, text: string | RegExp): Promise<void> {
  return expect(page.getByText(text).first()).toBeVisible()
}
