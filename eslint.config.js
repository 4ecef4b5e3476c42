import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'
import { importDirections } from './scripts/import-directions.js'
import { PACKAGE_RULES } from './scripts/package-rules.js'

const TESTS = ['**/*.test.{ts,tsx}', '**/*.spec.ts', 'e2e/**']

export default defineConfig(
  globalIgnores(['**/.next', '**/generated', 'data', 'test-results', '**/next-env.d.ts']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { freehold: { rules: { 'import-directions': importDirections } } },
    rules: {
      // The type checker knows the globals of each runtime.
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: [...TESTS, 'testing/**'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: [...TESTS, 'bench/baseline/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'freehold/import-directions': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A write that nobody waits for is acknowledged before it is made.
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  { files: ['tenants/**/*.{ts,tsx}'], rules: { 'no-restricted-syntax': ['error', ...PACKAGE_RULES] } },
)
