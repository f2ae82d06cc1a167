import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/test.js';

const folder = process.env.CONFORMANCE_DIR;
const DAY = 86_400_000;
const paris = new Intl.DateTimeFormat('sv-SE', {
	timeZone: 'Europe/Paris',
	dateStyle: 'short',
	timeStyle: 'short'
});
const isoDate = (time) => new Date(time).toISOString().slice(0, 10);
/** Paris wall time, as if it were UTC. */
const wall = (text) => Date.parse(`${paris.format(new Date(text)).replace(' ', 'T')}Z`);

/** An event's piece on each of its days, worked out without the library. */
function piecesOf({ id, start, end, allDay }) {
	const [from, to] = [start, end].map(allDay ? Date.parse : wall);
	const inStrip = allDay || Date.parse(end) - Date.parse(start) >= DAY;
	const pieces = [];
	for (let day = from - (from % DAY); day < Math.max(to, from + 1); day += DAY) {
		const [top, bottom] = [Math.max(from - day, 0), Math.min(to - day, DAY)].map(
			(time) => time / 60_000
		);
		pieces.push({
			key: `${isoDate(day)} ${id} ${inStrip ? 'strip' : 'grid'}`,
			inStrip,
			top,
			bottom
		});
	}
	return pieces;
}

/** Runs in the page: what is drawn over each column, by position alone. */
function drawnPieces() {
	const days = [...document.querySelectorAll<HTMLElement>('[data-part="day"]')];
	return [...document.querySelectorAll<HTMLElement>('[data-part="event"]')].flatMap((node) => {
		const box = node.getBoundingClientRect();
		return days.flatMap((day) => {
			const column = day.getBoundingClientRect();
			if (box.right <= column.left || box.left >= column.right) return [];
			const [top, bottom] = [box.top, box.bottom].map(
				(y) => ((y - column.top) / column.height) * 1440
			);
			return {
				key: `${day.dataset.date} ${node.dataset.eventId} ${day.contains(node) ? 'grid' : 'strip'}`,
				top,
				bottom
			};
		});
	});
}

test.use({ timezoneId: 'America/Los_Angeles' });
test.skip(!folder, 'needs CONFORMANCE_DIR');

test('every event of a real year is on its day and line in Paris', async ({
	calendar,
	page,
	restServer
}) => {
	const events = JSON.parse(readFileSync(join(folder, 'real-year.json'), 'utf8'));
	const expected = new Map(events.flatMap(piecesOf).map((piece) => [piece.key, piece]));
	restServer.seed(events);
	await calendar.mount(({ createRestAdapter }) => ({
		adapter: createRestAdapter({ baseUrl: '/api' }),
		timezone: 'Europe/Paris',
		initialDate: '2024-01-01'
	}));
	const drawn = [];
	// The year's last two days lie in a 53rd week.
	for (let week = 0; week < 53; week++) {
		await page.waitForFunction(
			(monday) =>
				document.querySelector(`[data-date="${monday}"]`) && !document.querySelector('[aria-busy]'),
			isoDate(Date.UTC(2024, 0, 1 + week * 7))
		);
		if (await calendar.part('more').count()) await calendar.part('more').first().click();
		drawn.push(...(await page.evaluate(drawnPieces)));
		await calendar.part('next').dispatchEvent('click');
	}
	expect(drawn.map(({ key }) => key).sort()).toEqual([...expected.keys()].sort());
	const misplaced = drawn.filter(({ key, top, bottom }) => {
		const piece = expected.get(key);
		// A very short event is drawn taller than it lasts.
		const endIsOff = piece.bottom - piece.top >= 20 && Math.abs(bottom - piece.bottom) > 2;
		return !piece.inStrip && (Math.abs(top - piece.top) > 0.5 || endIsOff);
	});
	expect(misplaced).toEqual([]);
});
