import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '.next/**', 'data/**'],
    globalSetup: ['testing/global-setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
