import { expect, expectAccessible, test } from '@/testing/playwright'

const CARDS = { item: 'Video card', quantity: 2, unitPrice: '150.00' }
const PHONE = { width: 390, height: 844 }

const lineOf = (page, position) => page.getByRole('group', { name: `Line ${position}`, exact: true })
const totalsOf = (page) => page.getByRole('group', { name: 'Totals' }).locator('dl').last()
const heading = (page) => page.getByRole('heading', { level: 1 })

async function fillLine(page, position, { item, quantity, unitPrice }) {
  await lineOf(page, position).getByLabel('Item').fill(item)
  await lineOf(page, position).getByLabel('Quantity').fill(String(quantity))
  await lineOf(page, position).getByLabel('Unit price').fill(unitPrice)
}

async function expectUsable(page) {
  await expectAccessible(page)
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0)
}

test("a purchase order's totals follow its state as it is typed, and it is saved and printed", async ({
  page,
  openAs,
}) => {
  await openAs('globex', 'member', '/orders')
  await expect(heading(page)).toHaveText('Purchase Orders')
  await expectUsable(page)
  await page.getByRole('link', { name: 'New purchase order' }).click()
  await page.getByLabel('Customer').fill('Example <b>Labs</b>')
  await fillLine(page, 1, CARDS)
  await page.getByLabel('State').fill('or')
  await page.getByLabel('Non-profit tax code').fill('NP-42')
  await expect(totalsOf(page)).toHaveText('Subtotal300.00Total300.00')

  await page.getByLabel('State').fill('fl')
  await expect(totalsOf(page)).toHaveText('Subtotal300.00Tax (FL, 6%)18.00Total318.00')
  await expect(page.getByLabel('Non-profit tax code')).toBeHidden()
  await page.getByLabel('State').fill('OR')
  await expect(page.getByLabel('Non-profit tax code')).toHaveValue('NP-42')
  await expectUsable(page)
  await page.getByRole('button', { name: 'Save purchase order' }).click()
  await expect(heading(page)).toHaveText(/^Purchase Order \d+$/)
  await expect(page.getByRole('group', { name: 'Totals' })).toContainText('NP-42')

  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('State').fill('FL')
  await page.getByRole('button', { name: 'Save purchase order' }).click()
  await expect(page.getByRole('status').filter({ hasText: 'Confirmation' })).toContainText('318.00')
  await expectUsable(page)

  await page.getByRole('link', { name: 'Print' }).click()
  await expect(page.getByRole('article')).toContainText('Example <b>Labs</b>')
  await expectUsable(page)
  await page.emulateMedia({ media: 'print' })
  await expect(totalsOf(page)).toHaveText('Subtotal300.00Tax (FL, 6%)18.00Total318.00')
  await expect(page.getByRole('button')).toHaveCount(0)
  await expect(page.getByRole('link')).toHaveCount(0)
})

test("a work order's lines are added, changed and removed by keyboard, and errors stay with their lines", async ({
  page,
  openAs,
}) => {
  await openAs('acme', 'member', '/orders')
  await expect(heading(page)).toHaveText('Work Orders')
  await expectUsable(page)
  await page.getByRole('link', { name: 'New work order' }).click()
  await page.getByLabel('State').fill('FL')
  await page.keyboard.press('Tab')
  await expect(totalsOf(page)).toBeVisible()
  await page.keyboard.type('Valve\n3\n0.10\nPump\n1\n99\nHose\nmany\n5\n')
  await expect(totalsOf(page)).toHaveText('Subtotal99.30Total99.30')
  await page.keyboard.press('Control+Enter')

  const hoses = (position) => lineOf(page, position).getByLabel('Quantity')
  await expect(hoses(3)).toHaveAccessibleDescription(/whole number/)
  await expect(hoses(3)).toBeFocused()
  await expectUsable(page)
  await page.getByRole('button', { name: 'Remove line 2' }).press('Enter')
  await expect(lineOf(page, 2).getByLabel('Item')).toBeFocused()
  await expect(hoses(2)).toHaveValue('many')
  await expect(hoses(2)).toHaveAccessibleDescription(/whole number/)
  await page.keyboard.type('\n4')
  await expect(lineOf(page, 2)).toContainText('20.00')
  await page.keyboard.press('Control+Enter')

  await expect(heading(page)).toHaveText(/^Work Order \d+$/)
  await expect(page.getByRole('table', { name: 'Lines' }).locator('tbody tr')).toHaveText([
    'Valve30.100.30',
    'Hose45.0020.00',
  ])
  await expect(page.getByText(/received: 2 lines, 20.30 in total/)).toBeVisible()
  await expectUsable(page)
  await page.getByRole('link', { name: 'Dashboard' }).click()
  await expect(
    page.locator('section', { hasText: 'Latest orders' }).getByRole('listitem').first(),
  ).toContainText('20.30')
})

test('the editor, the order and its printable page fit a phone', async ({ page, openAs }) => {
  await page.setViewportSize(PHONE)
  await openAs('globex', 'member', '/orders/q/state-equals-FL/sort-desc-total')
  await page
    .getByRole('link', { name: /^No\. / })
    .first()
    .click()
  await expect(heading(page)).toHaveText(/^Purchase Order \d+$/)
  await expectUsable(page)
  await page.getByRole('link', { name: 'Print' }).click()
  await expect(page.getByRole('article')).toBeVisible()
  await expectUsable(page)
  await page.goBack()
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByRole('button', { name: 'Add line' }).click()
  await page.keyboard.type('Fan')
  await page.getByRole('button', { name: 'Save purchase order' }).click()
  await expect(page.getByText('Unit price is required.').last()).toBeVisible()
  await expectUsable(page)
})

test("a save over someone else's change is refused once, with the input kept", async ({
  page,
  tenant,
  openAs,
}) => {
  const { orders } = tenant.controllers
  const { id } = await orders.create({ customer: 'First', lines: [CARDS] })
  await openAs(tenant.slug, 'member', `/orders/${id}/edit`)
  await page.getByLabel('Customer').fill('Mine')
  await orders.edit(id, { customer: 'Theirs' })
  await page.getByRole('button', { name: 'Save order' }).click()
  await expect(page.getByText('someone else changed this order')).toBeVisible()
  await expect(page.getByLabel('Customer')).toHaveValue('Mine')
  expect((await orders.show(id)).customer).toBe('Theirs')

  await page.getByRole('button', { name: 'Save order' }).click()
  await expect(heading(page)).toHaveText('Order 1')
  expect(await orders.show(id)).toMatchObject({ customer: 'Mine', version: 3 })
  await page.getByRole('button', { name: 'Delete' }).click()
  await page
    .locator('dialog[open], [role=alertdialog], [role=dialog]')
    .getByRole('button', { name: 'Delete' })
    .click()
  await expect(page.getByText('No orders yet')).toBeVisible()
})

test("bindings choose the processor and one state's partial, and a refusal stands beside its field", async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  await site.cli(['binding', 'set', tenant.slug, 'orderProcessor', 'credit-limit'])
  await site.cli(['binding', 'set', tenant.slug, 'orders.totals:TX', 'with-tax'])
  await openAs(tenant.slug, 'member', '/orders/new')
  await fillLine(page, 1, CARDS)
  await page.getByLabel('State').fill('TX')
  await expect(totalsOf(page)).toHaveText('Subtotal300.00Tax0.00Total300.00')
  await page.getByRole('button', { name: 'Save order' }).click()
  await expect(page.getByLabel('Customer')).toHaveAccessibleDescription(/Name the customer/)
  await page.getByLabel('Customer').fill('Example Labs')
  await page.getByRole('button', { name: 'Save order' }).click()
  await expect(
    page.getByText("Order 1 charged to account: 9,700.00 of the month's credit is left."),
  ).toBeVisible()
  await expect(totalsOf(page)).toHaveText('Subtotal300.00Tax0.00Total300.00')
})

test('a viewer can read and print an order but not change it', async ({ page, site, tenant, openAs }) => {
  const { id } = await tenant.controllers.orders.create({ lines: [CARDS] })
  await openAs(tenant.slug, 'viewer', `/orders/${id}`)
  await expect(page.getByRole('link', { name: 'Print' })).toBeVisible()
  await expect(page.getByRole('main').getByText(/^(Edit|Delete)$/)).toHaveCount(0)
  const viewer = await site.signedIn(tenant.slug, 'viewer')
  const paths = [`/orders/${id}/print`, `/orders/${id}/edit`, '/orders/new', '/orders/99', '/orders/one']
  expect(await Promise.all(paths.map(async (path) => (await viewer.send(path)).status))).toEqual([
    200, 403, 403, 404, 404,
  ])
})
