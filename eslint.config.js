import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const markupSinks = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
  property,
  message: 'Trusted Types forbid it. Build elements, or render a Lit template.',
}));

const droppedByBundlers =
  'Bundlers drop this: only entries and categories run for their effects. Move it to one.';
const bareImport = {
  selector: 'ImportDeclaration[specifiers.length=0]',
  message: droppedByBundlers,
};
const statement = { selector: 'Program > ExpressionStatement', message: droppedByBundlers };
const strayExtension = {
  selector: 'CallExpression[callee.name="extend"]',
  message: 'Only a category.ts adds members to a class. Otherwise write them in the class.',
};
const bareSkip = {
  selector: 'CallExpression > MemberExpression.callee[property.name=/^(skip|retries)$/]',
  message: 'Skip with needs() or skipIn(), which name the engine and the reason. Retry nothing.',
};

export default defineConfig(
  { ignores: ['dist', 'site'] },
  js.configs.recommended,
  // Prettier decides where lines break.
  { rules: { 'no-unexpected-multiline': 'off' } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // A category adds its members to UIView with `interface UIView extends Feature {}`.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      // Structs and views describe themselves; no-base-to-string catches what does not.
      '@typescript-eslint/restrict-template-expressions': 'off',
      'no-restricted-properties': ['error', ...markupSinks],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/entries/src/*.ts', 'packages/entries/src/builds/*.ts', '**/category.ts'],
    rules: { 'no-restricted-syntax': ['error', bareImport, strayExtension] },
  },
  {
    files: ['packages/*/src/index.ts'],
    ignores: ['packages/entries/src/*.ts'],
    rules: { 'no-restricted-syntax': ['error', bareImport, statement] },
  },
  {
    // Chai's `expect(x).to.be.true` is an expression.
    files: ['test/**/*.ts'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['test/browser/**/*.ts'],
    rules: { 'no-restricted-syntax': ['error', bareSkip] },
  },
  {
    files: ['*.js', 'bench/**', 'scripts/**', 'test/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['bench/**', 'demos/**', 'test/**', 'scripts/screenshot.js'],
    languageOptions: { globals: { ...globals.browser, UIKit: 'readonly' } },
  },
);
