import { resolve } from 'node:path';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { layerRule } from './layer-rule.js';

function faults(file: string, code: string) {
	const config = {
		plugins: { daytide: { rules: { layers: layerRule } } },
		rules: { 'daytide/layers': 'error' as const }
	};
	return new Linter().verify(code, config, resolve('src/lib', file)).map(({ message }) => message);
}

test.each([
	['core/a.js', "import '../engine/b.js'", 'may not import from engine'],
	['engine/a.js', "import('../features/editing/b.js')", 'may not import from features'],
	['ui/a.js', "import '../views/month/b.js'", 'may not import from views'],
	['engine/a.js', "export * from '../index.js'", 'an entry point'],
	['views/agenda/a.js', "import('../planner/b.js')", 'No view imports another'],
	['adapters/a.js', "export { b } from '../theme/b.svelte.js'", 'without Svelte'],
	['layout/a.js', "import 'svelte/reactivity'", 'without Svelte'],
	['calendar/a.js', "import '$app/state'", 'SvelteKit'],
	['extras/a.js', "import '../core/b.js'", 'not a layer']
])('%s may not %s', (file, code, message) => {
	expect(faults(file, code)).toEqual([expect.stringContaining(message)]);
});

test.each([
	['index.js', "export * from './calendar/b.js'"],
	['views/agenda/a.js', "import '../../ui/b.js'; import './b.js'; import 'svelte'"],
	['booking/a.js', "import '../history/b.js'"]
])('%s may %s', (file, code) => {
	expect(faults(file, code)).toEqual([]);
});
