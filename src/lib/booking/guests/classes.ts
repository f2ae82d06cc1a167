import { DAY_MS } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Bounds } from '../../core/rough-bounds.js';
import { rangeOfEvent, spanOf, type Span } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { expandEvents } from '../../recurrence/expand.js';
import type { StoredEvents } from '../../rules/finder.js';
import { isActiveEvent } from '../appointments/appointment.js';
import type { CheckedService } from './services.js';

/** A class can be moved this far and still find the seats that were booked before the move. */
const MARGIN_MS = 366 * DAY_MS;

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
	zone: Zone
): Promise<Timetable> {
	const widened = (by: number): { start: Date; end: Date } => ({
		start: new Date(from - by),
		end: new Date(to + by)
	});
	const options = {
		timezone: zone.name,
		fresh: true,
		// One unreadable class is left out, but a source that did not answer may have cancelled any of them.
		onerror: (error: Error): void => void (error.name === 'EventInputError' || (failure = error))
	};
	let failure: Error | undefined;
	const inputs = await service.classes!.fetchEvents(widened(DAY_MS), options);
	const nearby = expandEvents(inputs, widened(DAY_MS), options).map((event) => ({
		...event,
		...rangeOfEvent(event, zone)
	}));
	if (failure) throw failure;
	const ids = new Set(nearby.map(({ id }) => id));
	const classes = nearby.filter(
		({ start, end, privacy }) => +start < to && +end > from && privacy !== 'private'
	);
	const span = spanOf(widened(MARGIN_MS), zone);
	const dayKey = (id: string, start: Date): string =>
		`${id.replace(/@[^@]*$/, '')} ${zone.dayOf(+start)}`;

	function seatsLeft(
		stored: StoredEvents<Record<string, unknown>>,
		except?: string
	): Map<string, number> {
		const taken = new Map<string, number>();
		for (const seat of stored(span)) {
			const classId = seat.data?.classId;
			if (typeof classId !== 'string' || seat.id === except || !isActiveEvent(seat)) continue;
			// Moving a whole series gives its classes new ids, so an older seat goes by its series and day.
			const key = ids.has(classId) ? classId : dayKey(classId, seat.start);
			taken.set(key, (taken.get(key) ?? 0) + 1);
		}
		return new Map(
			classes.map(({ id, start, data }) => {
				const own = Number((data as { seats?: unknown } | undefined)?.seats ?? NaN);
				const seats = own >= 0 ? own : Number(service.seats);
				return [
					id,
					Math.max(seats - (taken.get(id) ?? 0) - (taken.get(dayKey(id, start)) ?? 0), 0)
				];
			})
		);
	}
	return { classes, span, seatsLeft };
}
