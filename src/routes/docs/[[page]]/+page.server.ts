import { error } from '@sveltejs/kit';
import { loadHighlight } from '../../site/highlight.server.js';
import { chapters, fileOf, texts } from '../manual.server.js';
import { renderPage, type RenderedPage } from '../render.server.js';
import type { PageServerLoad } from './$types.js';

const rendered = new Map<string, RenderedPage>();

/** Loads the menu and a page of the manual, whose HTML is cached. */
export const load: PageServerLoad = async ({ params: { page: name = '' } }) => {
	const file = fileOf(name);
	if (!(file in texts)) error(404, 'The manual has no such page.');
	const page = rendered.get(file) ?? renderPage(file, await loadHighlight());
	rendered.set(file, page);
	return { ...page, name, chapters };
};
