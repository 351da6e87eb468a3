import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import { builtinModules } from 'node:module'
import typescript from 'typescript-eslint'

/** The folders of src/shared. Each may import only from those before it. */
const LAYERS = ['model', 'solvers', 'runs', 'desk', 'export', 'import', 'study', 'host', 'project', 'what-if']
const ADAPTERS = ['main', 'preload', 'renderer', 'cli', 'node']

const NODE = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'Node.js is not available here.' }
const ELECTRON = { regex: '^electron(/|$)', message: 'Only src/main and src/preload use Electron.' }
const VUE = { regex: '^(vue|pinia)$', message: 'Only src/renderer uses Vue.' }

const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname', 'setImmediate']
const PAGE_GLOBALS = ['window', 'document', 'navigator', 'self', 'location', 'localStorage', 'DOMParser']

const folders = (names) => ({
  regex: `^(@shared/|(\\.\\./)+)(${names.join('|')})(/|$)`,
  message: 'Imports point toward src/shared, and inside it toward model.',
})
const adaptersBut = (...allowed) => folders(ADAPTERS.filter((name) => !allowed.includes(name)))

const boundary = (folder, patterns, restrictedGlobals = []) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error', ...restrictedGlobals],
  },
})

export default defineConfig(
  globalIgnores(['out', 'release', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended-error'],
  vue.configs['no-layout-rules'],
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
      'vue/require-default-prop': 'off',
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: {
      'max-lines': ['error', 280],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // A language's words stay together, however many they are.
  { files: ['src/shared/import/words/languages/*.ts'], rules: { 'max-lines': 'off' } },
  LAYERS.map((layer, index) =>
    boundary(
      `shared/${layer}`,
      [NODE, ELECTRON, VUE, folders([...ADAPTERS, ...LAYERS.slice(index + 1)])],
      [...NODE_GLOBALS, ...PAGE_GLOBALS, 'fetch'],
    ),
  ),
  boundary('renderer', [NODE, ELECTRON, adaptersBut('renderer')], NODE_GLOBALS),
  boundary('preload', [NODE, VUE, adaptersBut('preload')]),
  boundary('main', [VUE, adaptersBut('main', 'node')], PAGE_GLOBALS),
  boundary('cli', [ELECTRON, VUE, adaptersBut('cli', 'node')], PAGE_GLOBALS),
  boundary('node', [ELECTRON, VUE, adaptersBut('node')], PAGE_GLOBALS),
)
