import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import DayGrid from './DayGrid.svelte';

test('the server draws the first screenful of resources', () => {
	const resources = Array.from({ length: 500 }, (_, id) => ({ id, label: `Room ${id}` }));
	const events = resources.map(({ id }) => ({
		title: 'Talk',
		start: '2026-05-13T10:00',
		resourceId: id
	}));
	const { body } = render(DayGrid, { props: { events, resources, initialDate: '2026-05-13' } });
	for (const part of ['resource', 'day', 'event'])
		expect(body.split(`data-part="${part}"`).length - 1, part).toBe(12);
});
