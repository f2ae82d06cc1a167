import { posix } from 'node:path';
import { addressOfSource } from '../source/files.server.js';
import { texts } from './manual.server.js';

const images = import.meta.glob<string>('/docs/images/*', {
	query: '?url',
	import: 'default',
	eager: true
});

/** The site's address for a link in a Markdown file; none for a file that the site does not show. */
export function addressOf(href: string, from: string): string | undefined {
	if (/^([a-z]+:|#)/.test(href)) return href;
	const [target, hash = ''] = href.split(/(?=#)/);
	const path = posix.join(posix.dirname(from), decodeURI(target));
	if (path in texts) return (path === '/README.md' ? '/docs' : path.replace(/\.md$/, '')) + hash;
	if (path.startsWith('/src/routes/')) return addressOfSource(path.replace('/src/routes/', ''));
	return images[path];
}
