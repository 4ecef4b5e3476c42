import type { Locator, Page } from '@playwright/test'
import { button } from './operator-console'
import { expect, expectAccessible } from './playwright'

/** Where a page shows the operations under way, or the one that has just ended. */
export function activity(page: Page): Locator {
  return page.getByRole('group', { name: 'Activity' })
}

export function backupRows(page: Page): Locator {
  return page.getByRole('table', { name: 'Backups' }).locator('tbody tr')
}

export async function typeAndConfirm(page: Page, typed: string, confirming: string): Promise<void> {
  const confirm = button(page.getByRole('dialog'), confirming)
  await expect(confirm).toBeDisabled()
  await page.getByLabel('to confirm').fill(typed)
  await expectAccessible(page)
  await confirm.click()
}
