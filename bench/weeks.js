const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const MONDAY = Date.UTC(2026, 4, 11);
const TITLES = ['Planning', 'Review', 'Workshop', 'Interview', 'Support call', 'Training'];

/**
 * Makes the same events on every run, for the week on screen and `after` and `before` it.
 * @param {{ perWeek: number, before?: number, after?: number }} size
 * @returns {import('./types.js').Stage}
 */
export function stageWeeks({ perWeek, before = 0, after = 1 }) {
	let seed = 1;
	const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
	const at = (day, minute) => new Date(MONDAY + day * DAY + minute * MINUTE);
	const events = [];
	for (let week = -before; week <= after; week++) {
		for (let index = 0; index < perWeek; index++) {
			const day = week * 7 + (index % 7);
			// The benchmark waits for each week's first event, so it is placed in the initially visible
			// hours.
			const minute = index === 0 ? 11 * 60 : 7 * 60 + below(48) * 15;
			events.push({
				id: `${week}:${index}`,
				title: TITLES[below(TITLES.length)],
				start: at(day, minute),
				end: at(day, minute + 30 + below(7) * 15)
			});
		}
	}
	return {
		view: 'week',
		now: at(2, 10 * 60 + 30),
		events,
		firstId: '0:0',
		move: { id: '1:0', start: at(10, 12 * 60), end: at(10, 13 * 60) }
	};
}

/**
 * Makes a list view of so many events, all in the week that starts now, so that no day is folded.
 * @param {'agenda' | 'table'} view
 * @param {number} count
 * @returns {import('./types.js').Stage}
 */
export function stageList(view, count) {
	const stage = stageWeeks({ perWeek: count, after: 0 });
	stage.events[0].start = new Date(MONDAY);
	return { ...stage, view, now: new Date(MONDAY) };
}
