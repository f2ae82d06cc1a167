import { error } from '@sveltejs/kit';
import { examples, folderOf } from '../../nav.js';
import { loadHighlight } from '../../site/highlight.server.js';
import { anchorOf, filesOf, sources } from '../files.server.js';
import type { PageServerLoad } from './$types.js';

const highlighted = new Map<string, string>();

/** Loads an example's files as highlighted HTML, which is cached. */
export const load: PageServerLoad = async ({ params }) => {
	const example = examples.find((one) => folderOf(one) === params.folder);
	if (!example) error(404, 'There is no such example.');
	const highlight = await loadHighlight();
	const files = filesOf(example).map((path) => {
		const html = highlighted.get(path) ?? highlight(sources.get(path) ?? '', path.split('.').pop());
		highlighted.set(path, html);
		return { path, id: anchorOf(path), html };
	});
	return { example, files };
};
