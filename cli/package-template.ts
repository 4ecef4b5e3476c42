/** A new package's files, by path. They use the name only in text, so any valid name gives valid code. */
export function packageTemplate(name: string): Record<string, string> {
  return {
    'index.tsx': `import { Sparkles } from 'lucide-react'
import { defineTenant } from '@/platform/extension/definitions'
import { definePage } from '@/platform/extension/pages'
import { Welcome } from './welcome'

export default defineTenant({
  pages: {
    welcome: definePage({
      title: 'Welcome',
      nav: { icon: <Sparkles /> },
      load: ({ tenant }) => ({ name: tenant.name }),
      view: Welcome,
    }),
  },
})
`,
    'welcome.tsx': `import type { ReactNode } from 'react'
import { PageHeader } from '@/ui/page-header'

export function Welcome({ name }: { name: string }): ReactNode {
  return <PageHeader title="Welcome" description={\`This page comes from the package of \${name}.\`} />
}
`,
    'content/styles.css': `/* Linked on every page of this package's tenants, and on no other. */\n`,
    'package.spec.ts': `import { expect, expectAccessible, test } from '@/testing/playwright'

test.use({ tenantPackage: '${name}' })

test('a member finds the welcome page in the navigation', async ({ page, tenant, openAs }) => {
  await openAs(tenant.slug, 'member')
  await page.getByRole('link', { name: 'Welcome' }).click()
  await expect(page.getByRole('heading', { name: 'Welcome' })).toBeVisible()
  await expect(page).toHaveTitle(/Welcome/)
  await expectAccessible(page)
})
`,
  }
}
