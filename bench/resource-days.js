const MINUTE = 60_000;
const WEDNESDAY = Date.UTC(2026, 4, 13);

/**
 * Makes the same bookings on every run, for the day on screen and the next.
 * @param {{ view: 'day' | 'timeline', count: number, each: number }} size
 * @returns {import('./types.js').Stage}
 */
export function stageResources({ view, count, each }) {
	let seed = 1;
	const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
	const at = (day, minute) => new Date(WEDNESDAY + (day * 1440 + minute) * MINUTE);
	const resources = Array.from({ length: count }, (_, id) => ({
		id: `${id}`,
		label: `Room ${id}`
	}));
	const events = [0, 1].flatMap((day) =>
		Array.from({ length: count * each }, (_, index) => {
			// The benchmark waits for each day's first event, so it is placed in the initially visible
			// hours.
			const minute = index === 0 ? 11 * 60 : 7 * 60 + below(48) * 15;
			return {
				id: `${day}:${index}`,
				title: `Booking ${index}`,
				start: at(day, minute),
				end: at(day, minute + 30 + below(7) * 15),
				resourceId: `${index % count}`
			};
		})
	);
	return {
		view,
		now: at(0, 10 * 60 + 30),
		resources,
		events,
		firstId: '0:0',
		move: { id: '1:0', start: at(1, 12 * 60), end: at(1, 13 * 60), resourceId: '2' }
	};
}
