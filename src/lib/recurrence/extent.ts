import { DAY_MS } from '../core/day.js';
import { sameValue } from '../core/equality.js';
import { EventInputError } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { isSeries, touches, type Span } from '../core/span.js';
import { zoneOr, type Zone } from '../core/zone.js';
import { withBudget } from './budget.js';
import { expanderOf, onRuleOf } from './occurrences.js';
import { endsBefore, firstWall, toWallSeries } from './wall-series.js';

// Past the year 9999, the last in which a rule can give a date.
const FAR = 4e14;

/** False for a series that has ended before a span or begins after it, which a list can leave out. */
export function runsDuring(event: TimelineEvent<unknown>, span: Span, displayZone: Zone): boolean {
	if (!isSeries(event)) return true;
	const upToEnd = { from: -FAR, to: span.to, days: { start: -Infinity, end: span.days.end } };
	const fromStart = { from: span.from, to: FAR, days: { start: span.days.start, end: Infinity } };
	const hasListed = (part: Span): boolean =>
		touches(event, part) ||
		[...expanderOf(event, displayZone).exceptions.values()].some(
			(exception) => exception && touches(exception, part)
		);
	try {
		const zone = zoneOr(event.timezone, displayZone);
		return (
			hasListed(upToEnd) &&
			(withBudget(() => ruleReaches(event, span, zone)) || hasListed(fromStart))
		);
	} catch {
		// A series that cannot be expanded is listed, so that its reader can report it.
		return true;
	}
}

/** Throws if a new or changed series cannot be expanded or has no date, as it would never be seen again. */
export function assertHasDates<T>(
	event: TimelineEvent<T>,
	before: TimelineEvent<T> | undefined,
	displayZone: Zone
): void {
	if (!isSeries(event)) return;
	const { errors, exceptions, zone } = expanderOf(event, displayZone);
	if (errors.length) throw errors[0];
	if (before && sameValue([before.rrule, before.start], [event.rrule, event.start])) return;
	if ([...exceptions.values()].some(Boolean)) return;
	const series = toWallSeries({ ...event, overrides: undefined }, zone);
	if (onRuleOf(event, () => firstWall(series, series.start)) !== undefined) return;
	const problem = 'gives no date from its start on: change its days, its start or its end';
	throw new EventInputError(event.id, 'rrule', problem);
}

/** Whether a series' rule gives an occurrence that ends after the start of a span. */
function ruleReaches(event: TimelineEvent<unknown>, { from, days }: Span, zone: Zone): boolean {
	const series = toWallSeries({ ...event, overrides: undefined }, zone);
	const earliest = from - series.length;
	// Around a clock change wall times are out of order, so the lower offset is the safe one.
	const wall = event.allDay
		? (days.start + 1) * DAY_MS - series.length
		: earliest + Math.min(zone.offsetAt(earliest - DAY_MS), zone.offsetAt(earliest + DAY_MS));
	const yearOn = wall + 366 * DAY_MS;
	return (
		series.rules.some((rule) => !endsBefore(rule, series, yearOn)) ||
		firstWall(series, wall, yearOn) !== undefined
	);
}
