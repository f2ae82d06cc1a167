import { posix } from 'node:path';
import { urlOfSource } from '../source/files.server.js';
import { texts } from './manual.server.js';

const images = import.meta.glob<string>('/docs/images/*', {
	query: '?url',
	import: 'default',
	eager: true
});

/** Returns the site's URL for a link in a Markdown file, unless the site does not show that file. */
export function urlOf(href: string, from: string): string | undefined {
	if (/^([a-z]+:|#)/.test(href)) return href;
	const [target, hash = ''] = href.split(/(?=#)/);
	const path = posix.join(posix.dirname(from), decodeURI(target));
	if (path in texts) return (path === '/README.md' ? '/docs' : path.replace(/\.md$/, '')) + hash;
	if (path.startsWith('/src/routes/')) return urlOfSource(path.replace('/src/routes/', ''));
	return images[path];
}
