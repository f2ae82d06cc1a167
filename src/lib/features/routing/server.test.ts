import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Calendar from '../../calendar/Calendar.svelte';

const events = [
	{ id: 'a', title: 'Kick-off', start: '2026-05-13T10:00' },
	{ id: 'b', title: 'Review', start: '2026-08-04T10:00' },
	{ id: 'c', title: 'Launch', start: '2026-08-25T10:00' }
];

test.each([
	[{}, ['Kick-off']],
	[{ date: '2026-08-04' }, ['Review']],
	[{ view: 'month', date: '2026-08-04' }, ['Review', 'Launch']],
	[{ view: 'month', date: '2026-08-04', q: 'launch' }, ['Launch']]
])('the server draws the route %j', (route, titles) => {
	const props = { events, route, initialDate: '2026-05-13', timezone: 'UTC' };
	const { body } = render(Calendar, { props });
	expect(events.map(({ title }) => title).filter((title) => body.includes(title))).toEqual(titles);
});
