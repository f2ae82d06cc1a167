import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SIZE = 5000;
const WEEK = { start: new Date('2026-05-11'), end: new Date('2026-05-18') };

/** Writes a calendar with two events a day straight into Radicale's folder. */
function fill(folder) {
	mkdirSync(folder, { recursive: true });
	writeFileSync(join(folder, '.Radicale.props'), '{"tag": "VCALENDAR"}');
	for (let index = 0; index < SIZE; index++) {
		const start = new Date(Date.UTC(2020, 0, 1, 6 + 12 * index)).toISOString();
		const lines = [
			...['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:bench', 'BEGIN:VEVENT', `UID:${index}`],
			`DTSTART:${start.slice(0, 19).replace(/[-:]/g, '')}Z`,
			...['DURATION:PT1H', `SUMMARY:Visit ${index}`, 'END:VEVENT', 'END:VCALENDAR']
		];
		writeFileSync(join(folder, `${index}.ics`), lines.join('\r\n'));
	}
}

/** Loads one week of a large calendar, and counts what the server sends. Needs scripts/with-radicale.sh. */
export async function measure(libraryUrl, runs) {
	const { TEST_CALDAV_URL, TEST_CALDAV_FOLDER } = process.env;
	if (!TEST_CALDAV_URL) return [];
	fill(join(TEST_CALDAV_FOLDER, 'ada/bench'));
	const { createCalDavAdapter } = await import(libraryUrl);
	let received;
	const adapter = createCalDavAdapter({
		url: `${TEST_CALDAV_URL}/ada/bench/`,
		username: 'ada',
		password: 'pässword',
		timeout: 600_000,
		async fetch(url, init) {
			const response = await fetch(url, init);
			received += await response.clone().text();
			return response;
		}
	});
	const samples = [];
	for (let run = 0; run <= runs; run++) {
		received = '';
		const before = performance.now();
		const { length } = await adapter.fetchEvents(WEEK, { timezone: 'UTC' });
		samples.push(performance.now() - before);
		if (length !== 14) throw new Error(`The week has 14 events, but ${length} were loaded.`);
	}
	const sent = received.split('BEGIN:VEVENT').length - 1;
	const name = `${sent} of ${SIZE} sent, ${(received.length / 1000).toFixed(1)} kB`;
	return [{ name, contender: 'daytide', first: samples.shift(), samples }];
}
