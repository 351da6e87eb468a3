import { defineConfig } from 'vitest/config'
import unit from '../../vitest.config.ts'

export default defineConfig({
  resolve: unit.resolve,
  test: {
    include: ['test/e2e/**/*.test.ts'],
    globalSetup: 'test/e2e/support/display.ts',
    // Each test has a browser and solvers of its own, which is work enough for a small machine.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
