import { setFeature } from '@/platform/features/set-feature'
import { expect, expectAccessible, test } from '@/testing/playwright'

const names = (page) => page.getByRole('table').locator('tbody').getByRole('link')
const heading = (page, name) => page.getByRole('columnheader', { name }).getByRole('link')

function addJobs(tenant, jobs) {
  return tenant.unitOfWork.run(async () => {
    for (const job of jobs) await tenant.controllers.jobs.create(job)
  })
}

for (const engine of ['sqlite', 'postgres'] as const) {
  test(`paging, sorting, filters and search are in the URL, and Back undoes them, on ${engine}`, async ({
    page,
    site,
    openAs,
  }) => {
    const tenant = await site.newTenant(engine)
    await addJobs(
      tenant,
      Array.from({ length: 30 }, (_, index) => ({
        name: `Job ${String(index + 1).padStart(2, '0')}`,
        priority: (index % 2) + 1,
        status: index < 3 ? 'done' : 'open',
      })),
    )
    await openAs(tenant.slug, 'member', '/jobs')
    await expectAccessible(page)
    await page.getByLabel('Rows per page').selectOption('10')
    await expect(names(page)).toHaveCount(10)
    const places = () =>
      page
        .getByRole('columnheader')
        .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().toJSON()))
    const before = await places()
    await page.getByLabel('Next page').click()
    await expect(names(page).first()).toHaveText('Job 11')
    expect(await places()).toEqual(before)

    await heading(page, 'Priority').click()
    await expect(names(page).first()).toHaveText('Job 01')
    await heading(page, 'Name').click({ modifiers: ['Shift'] })
    await expect(page).toHaveURL(/sort-priority,name/)
    await heading(page, 'Name').click({ modifiers: ['Shift'] })
    await expect(names(page).first()).toHaveText('Job 29')

    await page.getByRole('button', { name: 'Filter' }).click()
    await page.getByLabel('Field').selectOption('Status')
    await page.getByLabel('Value').selectOption('Done')
    await page.getByRole('button', { name: 'Apply' }).click()
    await expect(names(page)).toHaveText(['Job 03', 'Job 01', 'Job 02'])
    await expect(page).toHaveURL(/\/jobs\/q\/status-equals-done\/sort-priority,-name/)
    await page.getByLabel('Search jobs').fill('02')
    await expect(names(page)).toHaveText(['Job 02'])
    await page.reload()
    await expect(names(page)).toHaveText(['Job 02'])
    await page.goBack()
    await expect(names(page)).toHaveCount(3)
    await expect(page.getByLabel('Search jobs')).toHaveValue('')
  })
}

test('a search may hold any character, and markup in a name stays text', async ({ page, tenant, openAs }) => {
  const odd = [
    'A/B test',
    '100% done',
    'raw %2F code',
    'why? #1',
    'back\\slash',
    'up ../.. two',
    '<img src=x onerror=alert(1)>',
  ]
  await addJobs(
    tenant,
    odd.map((name) => ({ name })),
  )
  await openAs(tenant.slug, 'viewer', '/jobs')
  for (const [index, words] of ['a/b', '0%', '%2F', '? #', '\\', '../..', '<img'].entries()) {
    await page.getByLabel('Search jobs').fill(words)
    await expect(names(page)).toHaveText([odd[index]!])
    await page.reload()
    await expect(names(page)).toHaveText([odd[index]!])
    await expect(page.getByLabel('Search jobs')).toHaveValue(words)
  }
  await names(page).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(odd.at(-1)!)
})

test('a link with a bad query says what is wrong with it', async ({ page, tenant, openAs }) => {
  await openAs(tenant.slug, 'member', '/jobs/q/colour-equals-red')
  await expect(page.getByText(/colour-equals-red/)).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Show all jobs' }).click()
  await expect(page.getByText('No jobs yet')).toBeVisible()
})

test('selected rows change status or are deleted together, and hidden columns stay hidden', async ({
  page,
  tenant,
  openAs,
}) => {
  await addJobs(tenant, [{ name: 'One' }, { name: 'Two' }, { name: 'Three' }])
  await openAs(tenant.slug, 'member', '/jobs/q/status-equals-open')
  await page.getByLabel('Select One').check()
  await page.getByLabel('Select Three').check()
  await page.getByRole('button', { name: 'Set status' }).click()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Done' }).click()
  await expect(page.getByText('Changed 2 jobs.')).toBeVisible()
  await expect(names(page)).toHaveText(['Two'])

  await page.getByRole('button', { name: 'Columns' }).click()
  await page.getByRole('checkbox', { name: 'Customer' }).uncheck()
  await page.goto(new URL('/jobs', page.url()).href)
  await page.getByLabel('Select all rows').check()
  await expect(page.getByRole('columnheader', { name: 'Customer' })).toHaveCount(0)
  await page.getByLabel('Select Two').uncheck()
  await tenant.controllers.jobs.delete(1)
  await page.getByRole('button', { name: 'Delete' }).click()
  await page.getByRole('dialog', { name: 'Delete 2 jobs?' }).getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('Deleted 1 job. Someone had already deleted 1.')).toBeVisible()
  await expect(names(page)).toHaveText(['Two'])
})

test('a viewer gets no way to write', async ({ page, site, tenant, openAs }) => {
  await addJobs(tenant, [{ name: 'One' }])
  await openAs(tenant.slug, 'viewer', '/jobs')
  await expect(page.getByRole('button', { name: 'Export' })).toBeVisible()
  await expect(page.getByRole('link', { name: /New job|Import/ })).toHaveCount(0)
  await expect(page.getByLabel('Select One')).toHaveCount(0)
  await names(page).click()
  await expect(page.getByRole('heading', { name: 'History' })).toBeVisible()
  await expect(page.getByText(/^(Edit|Delete)$/)).toHaveCount(0)
  for (const path of ['/jobs/new', '/jobs/1/edit', '/jobs/import']) {
    expect((await page.goto(site.url(tenant.slug, path)))?.status(), path).toBe(403)
  }
})

test('a feature that is off has no link, panel, page or action', async ({ page, site, tenant, openAs }) => {
  async function turnOff(...paths) {
    for (const path of paths) await setFeature(site, tenant.tenant, path, false)
    await site.platform.catalog.settled()
  }
  await addJobs(tenant, [{ name: 'One' }])
  await openAs(tenant.slug, 'admin', '/jobs')
  await page.getByLabel('Select One').check()
  await turnOff('jobs.delete', 'jobs.export', 'jobs.import')
  await page.getByRole('button', { name: 'Delete' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('That was refused')).toBeVisible()

  await page.reload()
  await page.getByLabel('Select One').check()
  await expect(page.getByRole('button', { name: 'Set status' })).toBeVisible()
  await expect(page.getByText(/^(Delete|Export|Import)$/)).toHaveCount(0)

  await turnOff('jobs')
  await page.goto(site.url(tenant.slug, '/dashboard'))
  await expect(page.getByRole('heading', { name: 'Dashboard' })).toBeVisible()
  await expect(page.getByText(/job|overdue/i)).toHaveCount(0)
  for (const path of ['/jobs', '/jobs/q/page-2', '/jobs/1', '/jobs/new']) {
    expect((await page.goto(site.url(tenant.slug, path)))?.status(), path).toBe(404)
  }
})

test('the dashboard counts jobs, and each figure leads to its rows', async ({ page, tenant, openAs }) => {
  await addJobs(tenant, [
    { name: 'Late', dueDate: '2001-01-01' },
    { name: 'Later', dueDate: '2000-01-01', status: 'in_progress' },
    { name: 'Finished', dueDate: '2000-01-01', status: 'done' },
    { name: 'Far off', dueDate: '2999-01-01' },
    { name: 'Undated' },
  ])
  await openAs(tenant.slug, 'viewer')
  await expect(page.getByRole('list', { name: 'Jobs by status' }).getByRole('listitem')).toHaveText([
    'Open3',
    'In progress1',
    'Done1',
    'Cancelled0',
  ])
  await expect(page.getByRole('link', { name: 'Unfinished 4' })).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Overdue 2' }).click()
  await expect(names(page)).toHaveText(['Later', 'Late'])
})

test('each demo tenant has a few hundred jobs of its own', async ({ page, openAs }) => {
  const firstPages: string[][] = []
  for (const slug of ['acme', 'globex', 'initech']) {
    await openAs(slug, 'member', '/jobs')
    await expect(page.getByText(/^1–\d+ of [23]\d\d$/)).toBeVisible()
    await expectAccessible(page)
    firstPages.push([...new Set(await names(page).allTextContents())])
  }
  expect(new Set(firstPages.flat()).size).toBe(firstPages.flat().length)
})
