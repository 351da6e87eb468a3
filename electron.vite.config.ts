import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'
import { bundledLicenses } from './scripts/bundled-licenses'

const out = resolve(process.env.LOADMAX_OUT ?? 'out')
const alias = { '@shared': resolve('src/shared') }
const licenses = bundledLicenses(resolve(out, 'THIRD-PARTY-LICENSES.txt'))

// The oldest runtime that the tests use is Electron 25, which has these two and loads no ES module in main.
const NODE = 'node18'
const CHROMIUM = 'chrome114'
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const
// A note on slow plugins would only alarm someone who starts the app on a busy computer.
const checks = { bundlerTimings: false }

function highsBinary(): Plugin {
  return {
    name: 'highs-binary',
    generateBundle() {
      const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'))
      this.emitFile({ type: 'asset', fileName: 'highs.wasm', source })
    },
  }
}

export default defineConfig({
  // The desktop app and the command line are built together, so that they share their chunks.
  main: {
    resolve: { alias },
    plugins: [highsBinary(), licenses],
    build: {
      target: NODE,
      outDir: resolve(out, 'node'),
      emptyOutDir: true,
      rollupOptions: {
        input: {
          desktop: 'src/main/desktop.ts',
          'solver-process': 'src/main/solver-process.ts',
          loadmax: 'src/cli/loadmax.ts',
          'solver-thread': 'src/cli/solver-thread.ts',
        },
        output: commonJs,
        checks,
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      target: NODE,
      outDir: resolve(out, 'preload'),
      emptyOutDir: true,
      rollupOptions: { output: commonJs },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue(), licenses],
    // HiGHS imports that module only when it finds itself on Node.js.
    worker: { format: 'es', plugins: () => [licenses], rollupOptions: { external: ['node:module'], checks } },
    build: {
      target: CHROMIUM,
      outDir: resolve(out, 'renderer'),
      emptyOutDir: true,
      minify: true,
      rollupOptions: { checks },
      // The content security policy lets the page fetch files, but no data: URL.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
    },
  },
})
