import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventsUrl, withQuery } from './url.js';

test.each([
	['', '/events/1'],
	['/', '/events/1'],
	['api', 'api/events/1'],
	[' /api// ', '/api/events/1'],
	['/api?', '/api/events/1'],
	['/api/?key=a+b/#top', '/api/events/1?key=a+b/'],
	[new URL('https://example.com'), 'https://example.com/events/1']
])('%j leads to %s', (base, url) => {
	expect(eventsUrl(base, '1')).toBe(url);
});

test('parameters join an existing query, escaped', () => {
	expect(withQuery(eventsUrl('/api?team=4'), { start: '00:00+02', end: undefined })).toBe(
		'/api/events?team=4&start=00%3A00%2B02'
	);
});

test('any id stays one segment of the path, or is refused', () => {
	fc.assert(
		fc.property(fc.string({ minLength: 3 }), (id) => {
			const { pathname } = new URL(eventsUrl('https://example.com', id));
			expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', 'events', id]);
		}),
		{ seed: 1 }
	);
	for (const id of ['', '.', '..'])
		expect(() => eventsUrl('/api', id)).toThrow(/cannot be part of a URL/);
});
