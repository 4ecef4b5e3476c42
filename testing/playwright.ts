import { pathToFileURL } from 'node:url'
import { AxeBuilder } from '@axe-core/playwright'
import { test as base, expect, type Page } from '@playwright/test'
import { bundle } from '@/bin/bundle.js'
import type { Role } from '@/platform/users/roles'
import type { HttpClient } from './http-client'
import type * as sites from './site'

export { expect }
export { PASSWORD } from './password'

/** `startSite`, compiled as the CLI is: Playwright's own loader cannot load the application's views. */
export const startSite: typeof sites.startSite = async (options) => {
  const compiled = (await import(
    pathToFileURL(await bundle('testing/site.ts', 'testing-site')).href
  )) as typeof sites
  return compiled.startSite(options)
}

/** Gives a browser the login that an HTTP client has. */
export async function adoptLogin(page: Page, client: HttpClient): Promise<void> {
  await page
    .context()
    .addCookies(
      [...client.cookies].map(([name, value]) => ({ name, value, url: client.origin, httpOnly: true })),
    )
}

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze()
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`)).toEqual([])
}

interface Fixtures {
  /** The package that `tenant` uses. Set it with `test.use`. */
  tenantPackage: string | undefined
  /** A new tenant for this test alone, with a user of each role. */
  tenant: sites.SiteTenant
  /** Signs the page in to a tenant and opens a path there. */
  openAs: (slug: string, role: Role, path?: string) => Promise<void>
  /** What the browser complained of. It must be empty when the test ends; one that expects an error takes it out. */
  browserErrors: string[]
}

export const test = base.extend<Fixtures, { site: sites.Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, provide) => {
      const site = await startSite()
      await provide(site)
      await site.close()
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  tenantPackage: [undefined, { option: true }],

  tenant: async ({ site, tenantPackage }, provide) =>
    provide(await site.newTenant('sqlite', { package: tenantPackage })),

  openAs: ({ site, page }, provide) =>
    provide(async (slug, role, path = '/dashboard') => {
      await adoptLogin(page, await site.signedIn(slug, role))
      await page.goto(site.url(slug, path))
    }),

  // eslint-disable-next-line no-empty-pattern -- As above.
  browserErrors: async ({}, provide) => {
    const errors: string[] = []
    await provide(errors)
    expect(errors).toEqual([])
  },

  page: async ({ page, browserErrors }, provide) => {
    page.on('pageerror', (error) => browserErrors.push(error.message))
    page.on('console', (message) => {
      // The browser logs every refusal's status, and tests ask for refusals.
      const refusal = /^Failed to load resource: the server responded with a status of 4/.test(message.text())
      if (message.type() === 'error' && !refusal) browserErrors.push(message.text())
    })
    await provide(page)
  },
})
