import { RRuleTemporal } from 'rrule-temporal';

const ZONES = ['Europe/Paris', 'America/New_York', 'Asia/Tokyo', 'Australia/Sydney'];
const RULES = [
	'FREQ=DAILY',
	'FREQ=WEEKLY;BYDAY=MO,WE,FR',
	'FREQ=WEEKLY;INTERVAL=2',
	'FREQ=MONTHLY;BYDAY=2TU',
	'FREQ=MONTHLY;BYMONTHDAY=12'
];
const WEEK = { start: new Date('2026-03-09T00:00Z'), end: new Date('2026-03-16T00:00Z') };

/** Times one week of 1,000 ten-year-old series, from rule text to occurrences, in both libraries. */
export async function measure(libraryUrl, runs) {
	const { expandEvents } = await import(libraryUrl);
	const series = Array.from({ length: 1000 }, (_, index) => ({
		id: `s${index}`,
		start: `2016-03-${10 + (index % 17)}T${10 + (index % 9)}:30:00`,
		timezone: ZONES[index % ZONES.length],
		rrule: RULES[index % RULES.length]
	})).map((event) => ({ ...event, end: event.start }));
	const contenders = {
		daytide: () => expandEvents(series, WEEK, { timezone: 'UTC' }).map(({ start }) => +start),
		'rrule-temporal': () =>
			series.flatMap(({ start, timezone, rrule }) =>
				new RRuleTemporal({
					rruleString: `DTSTART;TZID=${timezone}:${start.replace(/[-:]/g, '')}\nRRULE:${rrule}`
				})
					.between(WEEK.start, new Date(+WEEK.end - 1), true)
					.map((time) => time.epochMilliseconds)
			)
	};

	let agreed;
	return Object.entries(contenders).map(([contender, expand]) => {
		const samples = Array.from({ length: runs + 1 }, () => {
			const before = performance.now();
			const starts = expand();
			const time = performance.now() - before;
			const result = starts.sort((a, b) => a - b).join();
			if (!result || result !== (agreed ??= result)) throw new Error(`${contender} disagrees.`);
			return time;
		});
		return { name: 'a week of 1,000 old series', contender, first: samples.shift(), samples };
	});
}
