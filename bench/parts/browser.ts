import { gzipSync } from 'node:zlib'
import { chromium, type Page } from '@playwright/test'
import { findBrowser } from '@/testing/browser'
import type { HttpClient } from '@/testing/http-client'
import { state } from '../report'

/** Opens a page and gives the gzipped kilobytes of every script that it loads. */
async function scriptSize(page: Page, url: string): Promise<number> {
  const sizes: Promise<number>[] = []
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script')
      sizes.push(response.body().then((body) => gzipSync(body).length))
  })
  await page.goto(url, { waitUntil: 'networkidle' })
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0) / 1000
}

/** Counts shifts just after a click too, which the usual score forgives. */
async function shiftOnPaging(page: Page): Promise<number> {
  const shifts = await page.evaluateHandle(() => {
    const values: number[] = []
    new PerformanceObserver((list) =>
      values.push(...list.getEntries().map((entry) => Reflect.get(entry, 'value') as number)),
    ).observe({
      type: 'layout-shift',
    })
    return values
  })
  for (const number of [2, 3, 4]) {
    await page.getByRole('link', { name: 'Next page' }).click()
    await page.waitForURL(new RegExp(`page-${number}`))
    await page.waitForTimeout(300)
  }
  return (await shifts.jsonValue()).reduce((sum, value) => sum + value, 0)
}

export async function inBrowser(member: HttpClient, baseline: HttpClient): Promise<void> {
  const browser = await chromium.launch({ executablePath: await findBrowser() })
  try {
    const [page, empty] = [await browser.newPage(), await browser.newPage()]
    await page
      .context()
      .addCookies([...member.cookies].map(([name, value]) => ({ name, value, url: member.origin })))
    const beyond =
      (await scriptSize(page, `${member.origin}/jobs`)) -
      (await scriptSize(empty, `${baseline.origin}/empty`))
    state("The jobs page's JavaScript beyond an empty page's, gzipped", beyond, 'kB', { atMost: 100 })
    state('  layout shift over three turns of the page', await shiftOnPaging(page), '', { atMost: 0 })
  } finally {
    await browser.close()
  }
}
