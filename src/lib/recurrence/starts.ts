import { DAY_MS, localDay } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import { instantOf, isDateAlone } from '../core/read-time.js';
import type { Span } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { DAILY, parseRules, withoutTimes, type Rule } from './rule.js';
import { walkRule } from './walk.js';

const MAX_OCCURRENCES = 10_000;

/** Where a series' rules put occurrences in a span: instants, or days when it is all-day. */
export function startsOf(series: TimelineEvent<unknown>, span: Span, zone: Zone): Set<number> {
	const starts = new Set<number>();
	const add = (start: number): void => {
		if (starts.add(start).size > MAX_OCCURRENCES) {
			throw new RangeError('gives over 10,000 occurrences in this range: ask for a shorter one');
		}
	};
	const rules = parseRules(series.rrule ?? []);
	// A series that only lists its dates in overrides still has its own start.
	if (!rules.length) rules.push({ FREQ: DAILY, COUNT: 1 });
	for (const rule of rules) (series.allDay ? addDays : addInstants)(series, rule, span, zone, add);
	return starts;
}

function addInstants(
	{ start, end }: TimelineEvent<unknown>,
	rule: Rule,
	span: Span,
	zone: Zone,
	add: (instant: number) => void
): void {
	const { UNTIL } = rule;
	const first = start.getTime();
	const from = Math.max(first, span.from - Math.max(end.getTime() - first - 1, 0));
	let to = span.to - 1;
	if (UNTIL) {
		const until = isDateAlone(UNTIL) ? zone.instantAt(UNTIL.day + 1) - 1 : instantOf(UNTIL, zone);
		to = Math.min(to, until);
	}
	if (from > to) return;

	// Around a clock change wall times are out of order, so both of its offsets bound the walk.
	const low = from + Math.min(zone.offsetAt(from - DAY_MS), zone.offsetAt(from + DAY_MS));
	const high = to + Math.max(zone.offsetAt(to - DAY_MS), zone.offsetAt(to));
	const firstWall = zone.toWall(first);
	walkRule(rule, firstWall, low, high, (wall) => {
		// The series itself may start at the second of two equal wall times.
		const instant = wall === firstWall ? first : zone.fromWall(wall);
		if (instant >= from && instant <= to) add(instant);
	});
}

function addDays(
	{ start, end, timezone }: TimelineEvent<unknown>,
	rule: Rule,
	{ days }: Span,
	zone: Zone,
	add: (day: number) => void
): void {
	const { FREQ, UNTIL } = rule;
	if (FREQ < DAILY) throw new RangeError('has a FREQ under DAILY, but the event is all-day');
	const first = localDay(start);
	const from = days.start - (localDay(end) - first) + 1;
	let to = days.end - 1;
	if (UNTIL) {
		// The dates are the same for every viewer, so the display zone has no say in the last one.
		to = Math.min(to, timezone ? zone.dayOf(instantOf(UNTIL, zone)) : UNTIL.day);
	}
	walkRule(withoutTimes(rule), first * DAY_MS, from * DAY_MS, to * DAY_MS, (wall) =>
		add(wall / DAY_MS)
	);
}
