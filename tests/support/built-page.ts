import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedBuild } from '../../scripts/build-cache.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

/**
 * Returns the folder that `buildPage` makes from `source`, built again only after a change.
 * The page may import from its own folder, the library and `tests/support/fixtures`.
 */
export function builtPage(source: URL, options: { dev?: boolean; ssr?: string }) {
	const path = fileURLToPath(source);
	const name = [basename(path), ...Object.entries(options).flat()].join('-');
	return cachedBuild(name, [path, FIXTURES], async (target) => {
		// Loading Vite and the Svelte compiler takes a second, which a cached page can skip.
		const { buildPage } = await import('../../scripts/build-page.js');
		const { folder, remove } = await buildPage(source, options);
		cpSync(folder, target, { recursive: true });
		remove();
	});
}
