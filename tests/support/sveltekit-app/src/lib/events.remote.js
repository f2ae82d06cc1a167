import { command, query } from '$app/server';
import { error } from '@sveltejs/kit';
import * as table from './table.server.js';

export const getEvents = query(() => table.list());

export const getEventsIn = query('unchecked', ({ start, end }) => {
	if (start > new Date('2026-05-17Z')) error(403, 'Not your week');
	return table.list().filter((row) => row.start < end && row.end > start);
});

export const saveEvent = command('unchecked', async ({ id, fields }) => {
	const row = table.save(id, fields);
	await getEvents().refresh();
	return row;
});

export const deleteEvent = command('unchecked', async (id) => {
	table.remove(id);
	await getEvents().refresh();
});
