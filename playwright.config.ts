import { defineConfig } from '@playwright/test'
import { findBrowser } from './testing/browser'

const executablePath = await findBrowser()

export default defineConfig({
  testMatch: ['e2e/**/*.spec.ts', 'tenants/**/*.spec.ts'],
  globalSetup: './testing/playwright-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath,

      args: ['--disable-gpu', '--disable-quic'],
    },
  },
})
