import { readFile } from 'node:fs/promises'
import { EMPTY_QUERY } from '@/platform/query/query'
import { expect, expectAccessible, test } from '@/testing/playwright'

const choose = (page, text: string | Buffer, name = 'jobs.csv') =>
  page
    .getByLabel('Choose a file')
    .and(page.locator(':enabled'))
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) })
const importButton = (page) => page.getByRole('button', { name: 'Import jobs' })
const stored = async (tenant) => (await tenant.controllers.jobs.list(EMPTY_QUERY)).rows

for (const engine of ['sqlite', 'postgres'] as const) {
  test(`a file is imported once its columns are matched and its questions answered, on ${engine}`, async ({
    page,
    site,
    openAs,
  }) => {
    const tenant = await site.newTenant(engine)
    await openAs(tenant.slug, 'member', '/jobs')
    await page.getByRole('link', { name: 'Import' }).click()
    await expect(page.getByText('Drop a file here')).toBeVisible()
    await expectAccessible(page)
    await choose(
      page,
      'Work;Due date;Amount;Colour\n<b>Pump</b>;03/04/2031;1.250;red\nBoiler;05/06/2031;2.500;blue\n',
    )
    await expect(page.getByText('No column gives Name')).toBeVisible()
    await page.getByLabel('Field for Work').selectOption('Name')
    await expect(page.getByText('No column gives Name')).toHaveCount(0)
    await expect(page.getByRole('radio')).toHaveCount(4)
    await expect(importButton(page)).toBeDisabled()
    await expectAccessible(page)

    await page.locator('[name=dateOrder]').first().check()
    await page.getByRole('radio', { name: /^1,?250/ }).check()
    await expect(page.getByRole('cell', { name: 'Apr 3, 2031' })).toBeVisible()
    await importButton(page).click()
    await expect(page.getByText('Imported 2 jobs')).toBeVisible()
    await expect(page.getByText('Columns left out: Colour.')).toBeVisible()
    await expectAccessible(page)
    expect(await stored(tenant)).toMatchObject([
      { name: '<b>Pump</b>', dueDate: '2031-04-03', amount: '1250.00' },
      { name: 'Boiler', dueDate: '2031-06-05', amount: '2500.00' },
    ])
    await page.goBack()
    await expect(page.getByRole('link', { name: '<b>Pump</b>' })).toBeVisible()
  })
}

test('a file that cannot be read says why, and faults are listed by row with nothing imported', async ({
  page,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'member', '/jobs/import')
  await choose(page, '')
  await expect(page.getByText(/is empty/)).toBeVisible()
  await page.getByRole('button', { name: 'Choose another file' }).click()
  await choose(page, `Name,Priority\n${'Fine,1\n'.repeat(60)}Bad,9\n,2\n`)
  await importButton(page).click()
  await expect(page.getByRole('heading', { name: '2 faults' })).toBeVisible()
  await expect(page.getByRole('table', { name: 'Faults' }).locator('tbody tr')).toHaveText([
    /^62Priority9/,
    /^63Name/,
  ])
  await expectAccessible(page)
  expect(await stored(tenant)).toEqual([])
})

test('a file over 10 MB arrives whole, with progress, and trying again adds nothing twice', async ({
  page,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'member', '/jobs/import')
  await choose(page, `Name,Padding\n${`Job,${'x'.repeat(9000)}\n`.repeat(1300)}`)
  // Stands for a reply that was cut off after the server had committed.
  await page.evaluate(() => {
    const real = Object.getOwnPropertyDescriptor(XMLHttpRequest.prototype, 'responseText')!
    Object.defineProperty(XMLHttpRequest.prototype, 'responseText', {
      get() {
        const text = real.get!.call(this)
        return Reflect.has(window, 'mended') ? text : text.replace(/\{"result".*\n/, '')
      },
    })
  })
  await tenant.unitOfWork.run(async () => {
    await importButton(page).click()
    await expect(page.getByRole('progressbar', { name: /rows/ })).toBeVisible()
  })
  await expect(page.getByText('before the import was confirmed')).toBeVisible()
  await page.evaluate(() => Reflect.set(window, 'mended', true))
  await importButton(page).click()
  await expect(page.getByText('Imported 1,300 jobs')).toBeVisible()
  expect(await tenant.services.jobRepository.count()).toBe(1300)
})

test("an export holds all of the view's rows in its order, and needs no REST API feature", async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  for (const [name, status] of [
    ['A/1', 'open'],
    ['B/2', 'done'],
    ['C/3', 'cancelled'],
    ['D/4', 'open'],
    ['E', 'open'],
  ] as const) {
    await tenant.controllers.jobs.create({ name, status })
  }
  await site.cli(['feature', 'disable', tenant.slug, 'api'])
  await openAs(
    tenant.slug,
    'member',
    '/jobs/q/status-not-done/status-not-cancelled/search-%2F/sort-desc-name/take-1',
  )
  async function download(format) {
    await page.getByRole('button', { name: 'Export' }).click()
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: format }).click(),
    ])
    return readFile(await file.path())
  }
  expect(String(await download('CSV file')).match(/\b[A-E]\b(\/\d)?/g)).toEqual(['D/4', 'A/1'])

  const workbook = await download('Excel workbook')
  await page.getByRole('link', { name: 'Import' }).click()
  await choose(page, workbook, 'jobs.xlsx')
  await importButton(page).click()
  await expect(page.getByText('Imported 2 jobs')).toBeVisible()
})
