import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from '@/testing/playwright'

const source = (name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8')
const DOCUMENTED = /```js\n(new DataTable[^`]+)```/.exec(readFileSync('docs/queries.md', 'utf8'))[1]
const MARKUP = '<b onclick="alert(1)">Bold</b> & co'

const CLIENTS = {
  current: { scripts: ['datatables.net'], example: DOCUMENTED, counter: 'draw=' },
  'current, by POST': {
    scripts: ['datatables.net'],
    example: DOCUMENTED.replace(/ajax: (.*),/, "ajax: { url: $1, type: 'POST' },"),
    counter: 'draw=',
  },
  legacy: {
    scripts: ['jquery', 'datatables.net-legacy'],
    example: DOCUMENTED.replace('ajax:', 'sAjaxSource:'),
    counter: 'sEcho=',
  },
}

for (const [name, { scripts, example, counter }] of Object.entries(CLIENTS)) {
  test(`the documented table pages, searches and sorts: ${name}`, async ({ page, site, tenant, openAs }) => {
    const jobs = Array.from({ length: 24 }, (_, at) => ({
      name: `Job ${String(at + 1).padStart(2, '0')}`,
      customer: at % 2 ? 'Müller' : null,
      priority: (at % 5) + 1,
      urgent: at % 8 === 0,
    }))
    for (const job of [{ name: MARKUP }, ...jobs]) await tenant.controllers.jobs.create(job)
    const tags = scripts.map(
      (script) => `<script>${source(script).replaceAll('</script', '<\\/script')}</script>`,
    )
    const body = `<!doctype html><meta charset="utf-8"><table id="jobs"></table>${tags.join('')}<script>window.table = ${example}</script>`
    await page.route(site.url(tenant.slug, '/example'), (route) =>
      route.fulfill({ contentType: 'text/html', body }),
    )
    const asked = page.waitForRequest(/datatables/)
    await openAs(tenant.slug, 'viewer', '/example')
    expect((await asked).postData() ?? (await asked).url()).toContain(counter)
    const names = page.locator('tbody tr td:first-child')
    const status = page.locator('#jobs_info')
    const header = (title) => page.locator('thead th', { hasText: title })

    await expect(names.first()).toHaveText(MARKUP)
    await expect(page.locator('tbody b')).toHaveCount(0)
    await page.locator('[data-dt-idx]', { hasText: '3' }).click()
    await expect(names).toHaveText(['Job 20', 'Job 21', 'Job 22', 'Job 23', 'Job 24'])

    await header('urgent').click()
    await header('urgent').click()
    await header('priority').click({ modifiers: ['Shift'] })
    await expect
      .poll(async () => (await names.allTextContents()).slice(0, 3))
      .toEqual(['Job 01', 'Job 17', 'Job 09'])

    await page.getByRole('searchbox').fill('muller')
    await expect(status).toHaveText('Showing 1 to 10 of 12 entries (filtered from 25 total entries)')
    await page.evaluate(() => void window.table.column(0).search('job 1').column(2).search('2').draw())
    await expect(names).toHaveText(['Job 12'])

    const alert = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message()))
    await page.evaluate(() => void window.table.column(2).search('high').draw())
    expect(await alert).toContain('Priority must be a whole number')
  })
}
