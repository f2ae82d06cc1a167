import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// Each size has a process of its own, so that its peak memory is its own.
const PARSE = `
	const [libraryUrl, file, runs] = process.argv.slice(1);
	const { parseICal } = await import(libraryUrl);
	const bytes = (await import('node:fs')).readFileSync(file);
	const resting = process.memoryUsage.rss();
	let megabytes, count;
	const samples = Array.from({ length: +runs + 1 }, () => {
		const before = process.cpuUsage();
		const { events, warnings } = parseICal(bytes);
		const { user, system } = process.cpuUsage(before);
		const time = (user + system) / 1000;
		megabytes ??= (process.memoryUsage.rss() - resting) / 1e6;
		count = events.length - warnings.length;
		return time;
	});
	console.log(JSON.stringify({ first: samples.shift(), samples, megabytes, count }));`;

function eventLines(index) {
	const day = new Date(Date.UTC(2020, 0, 1 + (index % 2500))).toISOString();
	const date = day.slice(0, 10).replaceAll('-', '');
	const at = (name, hour) => `${name};TZID=Europe/Paris:${date}T${hour}0000`;
	return [
		'BEGIN:VEVENT',
		`UID:event-${index}@example.com`,
		'DTSTAMP:20260101T000000Z',
		at('DTSTART', 10),
		at('DTEND', 11),
		...(index % 10 ? [] : ['RRULE:FREQ=WEEKLY;COUNT=20', at('EXDATE', 10)]),
		`SUMMARY:Réunion ${index}`,
		'DESCRIPTION:The agenda\\, the notes of last time and the open questions\\, in',
		'  the order in which they came up.\\nBring the figures for the quarter.',
		'LOCATION:Room 4',
		'STATUS:CONFIRMED',
		'SEQUENCE:0',
		'END:VEVENT'
	];
}

/** Measures the CPU time and memory of parsing a feed, and one ten times its size. */
export function measure(libraryUrl, runs) {
	return [5000, 50_000].map((size) => {
		const events = Array.from({ length: size }, (_, index) => eventLines(index)).flat();
		const text = ['BEGIN:VCALENDAR', ...events, 'END:VCALENDAR'].join('\r\n');
		const file = fileURLToPath(new URL(`${size}.ics`, libraryUrl));
		writeFileSync(file, text);
		const options = ['--input-type=module', '-e', PARSE, libraryUrl, file, String(runs)];
		const { count, ...result } = JSON.parse(String(execFileSync(process.execPath, options)));
		if (count !== size) throw new Error(`${count} of ${size} events were read without a warning.`);
		const name = `${size.toLocaleString('en')} events in ${(text.length / 1e6).toFixed(1)} MB`;
		return { name, contender: 'daytide', ...result };
	});
}
