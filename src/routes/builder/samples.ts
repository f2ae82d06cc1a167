import type { EventInput } from 'daytide';

const SCHEDULE = [
	{ id: 'flow', title: 'Morning flow', dayOfWeek: [1, 3, 5], startTime: '09:00', endTime: '10:15' },
	{ id: 'barre', title: 'Barre', dayOfWeek: [2, 4, 6], startTime: '11:00', endTime: '12:00' },
	{ id: 'yin', title: 'Yin', dayOfWeek: [1, 3, 7], startTime: '14:30', endTime: '16:00' },
	{ id: 'pilates', title: 'Pilates', dayOfWeek: [2, 4, 5], startTime: '17:30', endTime: '19:00' }
];
const EVENTS: EventInput[] = [
	{ id: 'standup', title: 'Stand-up', start: '2026-01-05T09:30', rrule: 'FREQ=DAILY' }
];

/** The text field of a source. */
export interface Sample {
	label: string;
	text: string;
	/** An address in `text` that works only on this site, and what belongs in its place. */
	placeholder?: { address: string; meaning: string };
}

/** The text field of each source, and of the booking form, on a site with this base URL. */
export function samplesFor(site: string): Record<string, Sample> {
	const api = { address: `${site}api`, meaning: 'your API' };
	const feed = { address: `${site}sample.ics`, meaning: 'your feed' };
	const booking = { address: `${site}api/book`, meaning: 'your booking handler' };
	const sources = [
		{ schedule: SCHEDULE.slice(0, 1), label: 'Classes', color: 'teal' },
		{ ics: feed.address, label: 'Garden', color: 'orange' }
	];
	return {
		schedule: { label: 'The schedule, as JSON', text: toJsonLines(SCHEDULE) },
		events: { label: 'The events, as JSON', text: toJsonLines(EVENTS) },
		api: { label: 'Address of the API', text: api.address, placeholder: api },
		ics: { label: 'Address of the .ics feed', text: feed.address, placeholder: feed },
		sources: { label: 'The sources, as JSON', text: toJsonLines(sources), placeholder: feed },
		booking: {
			label: 'Address of the booking handler',
			text: booking.address,
			placeholder: booking
		}
	};
}

/** A list as JSON, with one item on each line. */
export function toJsonLines(items: readonly object[]): string {
	const lines = items.map((item) => JSON.stringify(item, withPlainDays, 1).replace(/\n */g, ' '));
	return `[${lines.map((line) => `\n  ${line}`).join(',')}\n]`;
}

// The days of an all-day event are local midnights, which as instants would shift in another zone.
function withPlainDays(this: Record<string, unknown>, key: string, value: unknown): unknown {
	const date = this[key];
	if (!(date instanceof Date) || !this.allDay) return value;
	return new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
