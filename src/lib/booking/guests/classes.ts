import { DAY_MS } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Bounds } from '../../core/rough-bounds.js';
import { rangeOfEvent, spanOf, type Span } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { expandEvents } from '../../recurrence/expand.js';
import type { StoredEvents } from '../../rules/finder.js';
import { isActiveEvent } from '../appointments/appointment.js';
import type { CheckedService } from './services.js';

/** A class that is put off by up to this long still finds the seats that were booked for it. */
const LOOK_BACK_MS = 62 * DAY_MS;

/** The classes of a service in some range. */
export interface Timetable {
	/** In start order, with an all-day one between the zone's midnights. Cancelled ones are included. */
	classes: TimelineEvent<unknown>[];
	/** The time in which their seats can lie. */
	span: Span;
	/** The free places in each class, by its id. `except` is a booking that is being moved. */
	seatsLeft(stored: StoredEvents<Record<string, unknown>>, except?: string): Map<string, number>;
}

/** Loads the public classes of a service that touch a range. */
export async function loadTimetable(
	service: CheckedService,
	{ from, to }: Bounds,
	zone: Zone,
	now: Date
): Promise<Timetable> {
	const range = { start: new Date(from - DAY_MS), end: new Date(to + DAY_MS) };
	const options = {
		timezone: zone.name,
		fresh: true,
		// One unreadable class is left out, but a source that did not answer may have cancelled any of them.
		onerror: (error: Error): void => void (error.name === 'EventInputError' || (failure = error))
	};
	let failure: Error | undefined;
	const inputs = await service.classes!.fetchEvents(range, options);
	const nearby = expandEvents(inputs, range, options).map((event) => ({
		...event,
		...rangeOfEvent(event, zone)
	}));
	if (failure) throw failure;
	const ids = new Set(nearby.map(({ id }) => id));
	const classes = nearby.filter(
		({ start, end, privacy }) => +start < to && +end > from && privacy !== 'private'
	);
	const horizon = new Date(+now + (service.horizon + 2) * DAY_MS);
	const span = spanOf({ start: new Date(+now - LOOK_BACK_MS), end: horizon }, zone);
	const dayKey = (id: string, start: Date): string =>
		`${id.replace(/@[^@]*$/, '')} ${zone.dayOf(+start)}`;

	function seatsLeft(
		stored: StoredEvents<Record<string, unknown>>,
		except?: string
	): Map<string, number> {
		const seatsByClass = new Map<string, TimelineEvent[]>();
		for (const seat of stored(span)) {
			const classId = seat.data?.classId;
			if (typeof classId !== 'string' || seat.id === except || !isActiveEvent(seat)) continue;
			// Moving a whole series gives its classes new ids, so an older seat goes by its series and day.
			const key = ids.has(classId) ? classId : dayKey(classId, seat.start);
			if (!seatsByClass.get(key)?.push(seat)) seatsByClass.set(key, [seat]);
		}
		return new Map(
			classes.map(({ id, start, data }) => {
				const own = Number((data as { seats?: unknown } | undefined)?.seats ?? NaN);
				const seats = own >= 0 ? own : Number(service.seats);
				// Another service may sell the same class, or have a different one with the same id.
				const taken = [id, dayKey(id, start)]
					.flatMap((key) => seatsByClass.get(key) ?? [])
					.filter((seat) => seat.data?.service === service.id || +seat.start === +start);
				return [id, Math.max(seats - taken.length, 0)];
			})
		);
	}
	return { classes, span, seatsLeft };
}
