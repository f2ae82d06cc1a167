import { browser } from '$app/environment';
import { createRestAdapter } from 'daytide/core';
import { createICalAdapter } from 'daytide/ical';

export async function load({ fetch }) {
	const may = { start: new Date('2026-05-01Z'), end: new Date('2026-06-01Z') };
	const adapters = [
		createRestAdapter({ baseUrl: '/api', fetch }),
		createRestAdapter({ baseUrl: '/paged', fetch }),
		createICalAdapter({ url: '/api/events.ics?start=2026-05-01&end=2026-06-01', fetch })
	];
	const lists = await Promise.all(adapters.map((adapter) => adapter.fetchEvents(may)));
	return { place: browser ? 'Browser' : 'Server', titles: lists.flat().map(({ title }) => title) };
}
