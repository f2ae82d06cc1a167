import { expect, test } from 'vitest';
import { matcherFor } from './matcher.js';

const event = { title: "Zoë's Café", location: 'Łódź', subtitle: 'Straße', tags: ['İzmir'] };

test.each([
	['  CAFE  lodz ', true],
	['cafe\u0301', true],
	['zoe’s', true],
	['strasse izmir', true],
	['', true],
	['cafe paris', false],
	['.*', false],
	['undefined', false]
])('a search for "%s" matches: %s', (search, found) => {
	expect(matcherFor(search)(event)).toBe(found);
});

test.each([
	['كلاس يوگا', 'کلاس یوگا'],
	['میروم', 'می\u200cروم'],
	['12', '۱۲'],
	['09', '०९'],
	['مدرسه', 'مدرسة'],
	['check-in', 'Check\u2011in'],
	['yogakurs', 'Yoga\u00adkurs']
])('"%s" finds "%s", as another keyboard writes it', (search, title) => {
	expect(matcherFor(search)({ title })).toBe(true);
});

test("it matches the names of an event's resources, and not the tags of its description", () => {
	const resources = { byId: (id) => ({ a: { label: 'Anna' }, b: { label: 'Room Ö' } })[id] };
	const visit = { title: 'Visit', resourceIds: ['a', 'b'], description: '<a href="/x">Map</a>' };
	const finds = (search) => matcherFor(search, resources)(visit);
	expect(['anna visit', 'room o', 'map', 'href', 'bob'].map(finds)).toEqual([
		true,
		true,
		true,
		false,
		false
	]);
});
