import { dayToIso } from '../core/day.js';
import { toError } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { patchBetween } from '../core/patch.js';
import { spend } from '../recurrence/budget.js';
import { moveSeries } from '../recurrence/move-series.js';
import { splitSeries } from '../recurrence/split-series.js';
import {
	fromWallSeries,
	lengthOf,
	placeAt,
	produces,
	wallStart
} from '../recurrence/wall-series.js';
import { propertyOf } from './components.js';
import type { Entry } from './entry.js';
import { originalWall, readSeries, type Series } from './read-series.js';
import { instantAt } from './times.js';
import { withBestClock } from './utc-series.js';
import { currentOf, latestBy } from './versions.js';

/** The events that the VEVENTs of one UID come to. */
export function assemble(entries: Entry[]): TimelineEvent[] {
	const changes = entries.filter(({ recurrenceId }) => recurrenceId);
	const [master, ...others] = currentOf(entries.filter(({ recurrenceId }) => !recurrenceId));
	if (!master) return withoutMaster(changes);
	for (const { warn, component } of others) {
		warn(component.line, 'another event has the same UID and SEQUENCE; both are shown');
	}
	return [...eventsOf(master, changes), ...others.flatMap((other) => eventsOf(other, []))];
}

/** The changed occurrences of a series that is not in the file, as an invitation to some of them has. */
function withoutMaster(changes: Entry[]): TimelineEvent[] {
	const byKey = [...latestBy(changes, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
	// Lotus Notes lists the dates that a THISANDFUTURE reaches, which makes it a series of its own.
	const first = byKey.findIndex(([, entry]) => entry.thisAndFuture && repeats(entry));
	const [master, ...later] = first < 0 ? [] : byKey.splice(first).map(([, entry]) => entry);
	const singles = byKey.map(([key, { event }]) => ({ ...event, id: `${event.id}@${key}` }));
	return master ? [...singles, ...eventsOf(master, later)] : singles;
}

function repeats({ component }: Entry): boolean {
	return ['RRULE', 'RDATE', 'EXDATE'].some((name) => propertyOf(component, name));
}

function keyOf({ start, recurrenceId = start, zones }: Entry): string {
	if (recurrenceId.time === undefined) return dayToIso(recurrenceId.day);
	return new Date(instantAt(recurrenceId, zones.floating)).toISOString();
}

function eventsOf(master: Entry, changes: Entry[]): TimelineEvent[] {
	if (!repeats(master) && !changes.length) return [master.event];

	const series = readSeries(withBestClock(master, changes));
	const turns: [wall: number, change: Entry][] = [];
	const byWall = latestBy(changes, ({ start, recurrenceId = start }) =>
		originalWall(series, recurrenceId, master.zones)
	);
	for (const [wall, change] of byWall) {
		const { event, component, sequence } = change;
		// An older copy of the whole series, for a date that the present rule no longer has.
		if (sequence < master.sequence && propertyOf(component, 'RRULE') && !produces(series, wall))
			continue;
		// A bare notice, such as a cancellation, states only what differs.
		const title = propertyOf(component, 'SUMMARY') ? event.title : master.event.title;
		const notice = { ...master.event, ...event, title: title || master.event.title };
		const isWhole = propertyOf(component, 'DTSTART');
		// Producers leave CLASS off the changed occurrences of a private series.
		const { privacy } = master.event;
		const changed = isWhole
			? { ...(privacy === 'private' && { privacy }), ...event, title }
			: { ...notice, allDay: master.event.allDay, ...placeAt(series, wall) };
		if (change.thisAndFuture) turns.push([wall, { ...change, event: changed }]);
		if (series.exceptions.get(wall) !== null) series.exceptions.set(wall, changed);
	}
	return divide(series, turns).map(toEvent);
}

/** Cuts a series at each THISANDFUTURE, from the last, as each moves from the original times. */
function divide(series: Series, turns: [wall: number, change: Entry][]): Series[] {
	const parts: Series[] = [];
	let rest: Series | undefined = series;
	for (const [wall, { event, component, warn }] of turns.sort(([a], [b]) => b - a)) {
		if (!rest) break;
		spend(10 * rest.exceptions.size);
		try {
			const [head, tail]: [Series | undefined, Series] = splitSeries(rest, wall);
			const id = head ? `${event.id}~${new Date(wall).toISOString().slice(0, 19)}` : event.id;
			const timezone = event.allDay ? {} : { timezone: series.zone.name };
			const target = { ...tail, event: { ...event, ...timezone, id }, length: lengthOf(event) };
			parts.unshift(moveSeries(tail, target, wall, wallStart(event, series.zone)));
			rest = head;
		} catch (error) {
			warn(component.line, `THISANDFUTURE changes only one occurrence. ${toError(error).message}`);
		}
	}
	return rest ? [rest, ...parts] : parts;
}

/** A series as an event, with each exception cut down to what it changes. */
function toEvent(series: Series): TimelineEvent {
	const { timezone, ...fields } = series.event;
	const exceptions: Series['exceptions'] = new Map();
	for (const [wall, exception] of series.exceptions) {
		const usual = { ...fields, ...placeAt(series, wall) };
		const changed = (
			exception?.id === undefined ? { ...usual, ...exception } : exception
		) as TimelineEvent;
		exceptions.set(wall, exception && patchBetween(usual, changed));
	}
	return fromWallSeries({ ...series, exceptions });
}
