import type { BlockedSlot, EventInput, ResourceInput } from 'daytide';
import { dateIn, daysAfter } from '../dates.js';

export const timezone = 'Europe/Vienna';

const KINDS = [
	{ kind: 'Single', beds: 1 },
	{ kind: 'Double', beds: 2 },
	{ kind: 'Double', beds: 2 },
	{ kind: 'Suite', beds: 4 }
];
const CHANNELS = ['Direct', 'Agency', 'Direct', 'Company'];

export const rooms: ResourceInput[] = [1, 2, 3, 4].flatMap((floor) =>
	KINDS.map((data, index) => ({ id: `${floor}0${index + 1}`, group: `Floor ${floor}`, data }))
);

/** Returns sample stays around this month. A stay is its nights: it ends on the day of departure. */
export function sampleHotel(): { stays: EventInput[]; blockedSlots: BlockedSlot[] } {
	const first = `${dateIn(timezone, new Date()).slice(0, 8)}01`;
	const stays: EventInput[] = [];
	// The first two rooms are left nearly empty, to try things in.
	rooms.slice(2).forEach(({ id: resourceId }, room) => {
		for (let day = -60 + room, count = room; day < 120; count++) {
			const nights = 2 + ((count * count + room) % 5);
			stays.push({
				id: `${resourceId}-${day}`,
				title: `#${1000 + stays.length}`,
				category: CHANNELS[count % 4],
				start: daysAfter(first, day),
				end: daysAfter(first, day + nights),
				resourceId
			});
			day += nights + ((count * 7) % 4);
		}
	});
	stays.push(
		{
			id: 'choir',
			title: 'Choir',
			start: daysAfter(first, 3),
			end: daysAfter(first, 7),
			resourceId: 101
		},
		{
			title: 'Trade fair',
			start: daysAfter(first, 23),
			end: daysAfter(first, 27),
			display: 'background'
		}
	);
	const repairs = { from: daysAfter(first, 16), until: daysAfter(first, 20), label: 'Repairs' };
	return { stays, blockedSlots: [{ ...repairs, resourceId: 102 }] };
}
