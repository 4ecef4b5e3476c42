import { expect, expectAccessible, test } from '@/testing/playwright'

for (const engine of ['sqlite', 'postgres'] as const) {
  test(`a job is created, edited and deleted, with errors beside the fields, on ${engine}`, async ({
    page,
    site,
    openAs,
  }) => {
    const { slug } = await site.newTenant(engine)
    await openAs(slug, 'member', '/jobs')
    await page.getByRole('link', { name: 'New job' }).click()
    await page.getByLabel('Notes').fill('First line\nsecond line')
    await page.getByLabel('Status').selectOption('In progress')
    await page.getByLabel('Priority').fill('9')
    await page.getByLabel('Amount').fill('a lot')
    await page.getByLabel('Urgent').check()
    await page.getByLabel('Due date').fill('2031-03-09')
    await page.getByRole('button', { name: 'Create job' }).click()
    await expect(page.getByLabel('Name')).toBeFocused()
    for (const label of ['Name', 'Priority', 'Amount'])
      await expect(page.getByLabel(label)).toHaveAccessibleDescription(new RegExp(label))
    await expect(page.getByLabel('Amount')).toHaveValue('a lot')
    await expectAccessible(page)

    await page.getByLabel('Name').fill('Fix the pump')
    await page.getByLabel('Priority').fill('5')
    await page.getByLabel('Amount').fill('1250.5')
    await page.getByRole('button', { name: 'Create job' }).click()
    await expect(page).toHaveURL(site.url(slug, '/jobs/1'))
    await expect(page.getByRole('definition')).toContainText([
      'In progress',
      '5',
      '1,250.50',
      'Yes',
      'Mar 9, 2031',
      'First line second line',
    ])

    await page.getByRole('link', { name: 'Edit' }).click()
    await page.getByLabel('Urgent').uncheck()
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.getByText(/→/)).toHaveText(['Urgent: Yes → No'])
    await expect(page.getByText(`Changed by member@${slug}.example`)).toBeVisible()
    await expectAccessible(page)
    await page.goBack()
    await expect(page.getByLabel('Urgent')).not.toBeChecked()
    await page.goForward()

    await page.getByRole('button', { name: 'Delete' }).click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await expect(page.getByText('No jobs yet')).toBeVisible()
    for (const path of ['/jobs/1', '/jobs/1/edit', '/jobs/x', '/jobs/99999999999']) {
      expect((await page.goto(site.url(slug, path)))?.status(), path).toBe(404)
    }
  })
}

test("two people editing one job get a conflict, and neither's changes are lost", async ({
  page,
  tenant,
  openAs,
}) => {
  const { jobs } = tenant.controllers
  const { id } = await jobs.create({ name: 'Original', customer: 'Old customer' })
  await openAs(tenant.slug, 'member', `/jobs/${id}/edit`)
  await page.getByLabel('Name').fill('Mine')
  await page.getByLabel('Notes').fill('My notes')
  await jobs.edit(id, { name: 'Theirs', customer: 'New customer' })
  await page.getByRole('button', { name: 'Save' }).click()

  await expect(page.getByText('someone else changed this job')).toBeVisible()
  await expect(page.getByText('Name: Theirs (saving replaces this with yours)')).toBeVisible()
  await expect(page.getByLabel('Name')).toHaveValue('Mine')
  await expect(page.getByLabel('Customer')).toHaveValue('New customer')
  expect(await jobs.show(id)).toMatchObject({ name: 'Theirs', notes: null })
  await expectAccessible(page)

  await page.getByLabel('Priority').fill('0')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByLabel('Priority')).toBeFocused()
  await page.getByLabel('Priority').fill('1')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('heading', { name: 'Mine' })).toBeVisible()
  expect(await jobs.show(id)).toMatchObject({
    name: 'Mine',
    customer: 'New customer',
    notes: 'My notes',
    priority: 1,
  })
})

test('a half-typed date is not saved as a blank, and a job deleted meanwhile leaves the input', async ({
  page,
  tenant,
  openAs,
}) => {
  const { id } = await tenant.controllers.jobs.create({ name: 'Dated', dueDate: '2031-03-09' })
  await openAs(tenant.slug, 'member', `/jobs/${id}`)
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('Due date').press('Backspace')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByLabel('Due date')).toBeFocused()
  expect(await tenant.controllers.jobs.show(id)).toMatchObject({ dueDate: '2031-03-09' })

  await page.getByLabel('Due date').fill('2031-04-01')
  await tenant.controllers.jobs.delete(id)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('It may have been deleted.')).toBeVisible()
  await expect(page.getByLabel('Due date')).toHaveValue('2031-04-01')
})

test('devices have the same screens, and a taken serial number is an error on its field', async ({
  page,
  tenant,
  openAs,
}) => {
  await tenant.controllers.devices.create({ name: 'Pump', serialNumber: 'SN-1' })
  await openAs(tenant.slug, 'member', '/devices')
  await expectAccessible(page)
  await page.getByRole('link', { name: 'New device' }).click()
  await page.getByLabel('Name', { exact: true }).fill('Boiler')
  await page.getByLabel('Serial number').fill('sn-1')
  await page.getByRole('button', { name: 'Create device' }).click()
  await expect(page.getByLabel('Serial number')).toHaveAccessibleDescription(/Another device has this/)
  await page.getByLabel('Serial number').fill('SN-2')
  await page.getByRole('button', { name: 'Create device' }).click()
  await expect(page.getByRole('heading', { name: 'Boiler' })).toBeVisible()
  await page.goBack()
  await page.goBack()
  await expect(page.getByRole('table').locator('tbody').getByRole('link')).toHaveText(['Pump', 'Boiler'])
})
