import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeUrl } from './safe-url.js';

test.each([
	'https://example.com/a:b',
	'MAILTO:a@example.com',
	'tel:+48123',
	'/a?at=10:30',
	'b',
	'#c'
])('%s is safe', (url) => expect(safeUrl(` ${url}\n`)).toBe(url));

test('whatever passes leads to a safe scheme in a URL parser', () => {
	const piece = fc.constantFrom(
		'java',
		'script',
		'data',
		'http',
		':',
		'/',
		...' \t\n\0\x01\xa0\ufeff'
	);
	fc.assert(
		fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
			const url = URL.parse(safeUrl(pieces.join('')) ?? '', 'https://example.com');
			expect(url?.protocol ?? 'https:').toMatch(/^https?:$/);
		}),
		{ seed: 1, numRuns: 3000 }
	);
	expect([' Java\nScript:alert(1)', '', 5].map(safeUrl)).toEqual(Array(3).fill(undefined));
});
