import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { onPath } from './on-path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** The Chromium that comes as an npm package, with the libraries and fonts that a bare Linux machine lacks. */
async function packagedChromium(): Promise<string> {
  // It unpacks those, and points this process's environment at them, only where it believes itself on AWS Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs22.x'
  const { default: packaged } = await import('@sparticuz/chromium')
  delete process.env.AWS_EXECUTION_ENV
  return packaged.executablePath()
}

/** FREEHOLD_TEST_BROWSER (a path, or `packaged`), else Chromium on PATH, else Playwright's own, else the package's. */
export async function findBrowser(): Promise<string> {
  const setting = process.env.FREEHOLD_TEST_BROWSER
  if (setting === 'packaged') return packagedChromium()
  const executablePath = setting ?? [...onPath(...NAMES), chromium.executablePath()].find(existsSync)
  if (executablePath) return executablePath
  if (process.platform === 'linux') return packagedChromium()
  throw new Error(
    'No browser was found. Run npx playwright install chromium, or set FREEHOLD_TEST_BROWSER to one.',
  )
}
