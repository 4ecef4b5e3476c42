import type { Page } from '@playwright/test'
import { PASSWORD } from './password'

/** Sends the sign-in form that the page shows. */
export async function fillInSignIn(page: Page, email: string, password = PASSWORD): Promise<void> {
  await page.getByLabel('Email').fill(email)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}
