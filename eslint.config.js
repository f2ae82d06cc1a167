import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layerRule } from './scripts/layer-rule.js';

const UNIT_TESTS = '**/*.test.ts';

export default defineConfig(
	includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{
		languageOptions: { globals: { ...globals.browser, ...globals.node } },
		linterOptions: { reportUnusedDisableDirectives: 'error' },
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			'@typescript-eslint/no-unused-vars': [
				'error',
				{ argsIgnorePattern: '^_', ignoreRestSiblings: true }
			],
			// Plain Maps and Dates are deliberate: state is raw, and replaced rather than changed.
			'svelte/prefer-svelte-reactivity': 'off'
		}
	},
	{
		files: ['**/*.svelte', '**/*.svelte.ts'],
		languageOptions: { parserOptions: { parser: ts.parser } },
		// TypeScript knows the names, generics and DOM types among them.
		rules: { 'no-undef': 'off' }
	},
	{
		files: ['src/lib/**/feature{,.svelte}.ts'],
		// Every addition to `FeatureParts<T>` must repeat its type parameter.
		rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^T$' }] }
	},
	{
		files: ['tests/**/*.ts'],
		// Playwright reads a fixture's dependencies from its first parameter, so `{}` means none.
		rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] }
	},
	{
		files: ['src/**/*.{ts,svelte}'],
		ignores: [UNIT_TESTS],
		rules: {
			'@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
		}
	},
	{
		files: ['src/routes/**/*.{ts,svelte}'],
		rules: {
			'no-restricted-imports': [
				'error',
				{
					patterns: [
						{
							regex: '(^\\$|/)lib/',
							message: 'An example imports only what a user can: use a daytide entry point.'
						}
					]
				}
			]
		}
	},
	{
		files: ['src/lib/**/*.{ts,svelte}'],
		ignores: [UNIT_TESTS],
		plugins: { daytide: { rules: { layers: layerRule } } },
		rules: { 'daytide/layers': 'error' }
	}
);
