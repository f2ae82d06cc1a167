import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventsUrl, rangeUrl } from './rest-url.js';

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

test('a range joins an existing query, with no plus sign', () => {
	expect(
		rangeUrl('/api?team=4', {
			start: new Date('2026-03-01T00:00+02:00'),
			end: new Date('2026-03-02')
		})
	).toBe('/api/events?team=4&start=2026-02-28T22%3A00%3A00.000Z&end=2026-03-02T00%3A00%3A00.000Z');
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
