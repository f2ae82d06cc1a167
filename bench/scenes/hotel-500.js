const HOUR = 3_600_000;
const ROOMS = 500;
const STAYS_A_MONTH = 10;

const at = (month, day, hour) => new Date(Date.UTC(2026, month, day) + hour * HOUR);

export const name = '5,000 stays in 500 rooms';

/** @returns {import('../types.js').Stage} */
export function stage() {
	const resources = Array.from({ length: ROOMS }, (_, id) => ({
		id: `${id}`,
		label: `Room ${id}`
	}));
	// May is on screen, and June is paged to.
	const events = [0, 1].flatMap((page) =>
		Array.from({ length: ROOMS * STAYS_A_MONTH }, (_, index) => {
			const [room, turn] = [index % ROOMS, Math.floor(index / ROOMS)];
			const day = 1 + turn * 3 + (room % 2);
			return {
				id: `${page}:${index}`,
				title: `Stay ${index}`,
				start: at(4 + page, day, 15),
				end: at(4 + page, Math.min(day + 1 + ((index + turn + 2) % 3), 30), 11),
				resourceId: `${room}`
			};
		})
	);
	return {
		view: 'monthTimeline',
		now: at(4, 1, 10.5),
		resources,
		events,
		firstId: '0:0',
		move: { id: '1:0', start: at(5, 2, 15), end: at(5, 3, 11), resourceId: '1' }
	};
}
