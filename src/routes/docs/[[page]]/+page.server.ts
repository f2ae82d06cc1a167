import { error } from '@sveltejs/kit';
import { loadHighlight } from '../../site/highlight.server.js';
import { chapters, fileOf, texts } from '../manual.server.js';
import { renderPage, type RenderedPage } from '../render.server.js';
import { searchManual } from '../search.server.js';
import type { PageServerLoad } from './$types.js';

const rendered = new Map<string, RenderedPage>();

/** Loads the menu, a page of the manual, whose HTML is cached, and the results of a search. */
export const load: PageServerLoad = async ({ params: { page: name = '' }, url }) => {
	const file = fileOf(name);
	if (!(file in texts)) error(404, 'The manual has no such page.');
	const page = rendered.get(file) ?? renderPage(file, await loadHighlight());
	rendered.set(file, page);
	const query = url.searchParams.get('q')?.trim() ?? '';
	return { ...page, name, chapters, query, results: searchManual(query) };
};
