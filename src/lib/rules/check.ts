import { DAY_MS, dayToIso } from '../core/day.js';
import { sameValue } from '../core/equality.js';
import type { TimelineEvent } from '../core/event.js';
import { instantOf, readMoment } from '../core/read-time.js';
import { daysOf, isSeries, sortEvents, spanOf } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { occurrencesOf } from '../recurrence/occurrences.js';
import {
	violationsOf,
	type Rule,
	type RuleChange,
	type RuleContext,
	type Violation
} from './rule.js';
import { finderOver, type Finder } from './standing.js';

const YEAR_MS = 366 * DAY_MS;

/**
 * What the rules say of a change. Of a series they see each occurrence that is new, changed or
 * removed: through its first year, the year from now, and wherever an exception has changed. Those that
 * are handed over to another series are not removed.
 */
export function checkChange<T>(
	rules: readonly Rule<T>[],
	change: RuleChange<T>,
	context: RuleContext<T>,
	handsOver: boolean = false
): Violation[] {
	const { type, event, previous } = change;
	if (type === 'delete' && handsOver) return [];
	if (type === 'delete' || !isSeries(event)) return violationsOf(rules, change, context);

	const zone = getZone(context.timezone);
	const after = new Map<string, TimelineEvent<T>>();
	const before = new Map<string, TimelineEvent<T>>();
	for (const [from, to] of stretchesOf(change, +context.now, zone)) {
		const span = spanOf({ start: new Date(from), end: new Date(to) }, zone);
		for (const one of occurrencesOf(event, span, zone)) after.set(one.id, one);
		if (!previous || !isSeries(previous)) continue;
		try {
			for (const one of occurrencesOf(previous, span, zone, () => {})) before.set(one.id, one);
		} catch {
			// A rule that could not be read may still be replaced by one that can.
		}
	}

	const changed = [...after.values()].filter((one) => !sameValue(one, before.get(one.id)));
	const changes: RuleChange<T>[] = sortEvents(changed, zone).map((one) => ({
		type,
		event: one,
		previous: before.get(one.id) ?? previous
	}));
	// A series that is moved gives its occurrences new ids, and has lost none of them.
	if (type === 'update' && !handsOver && changed.every(({ id }) => before.has(id))) {
		for (const one of before.values())
			if (!after.has(one.id)) changes.push({ type: 'delete', event: one, previous: one });
	}

	// The series' own occurrences count where they will be, not where they were.
	const own = finderOver(after.values(), zone);
	const eventsIn: Finder<T> = (range) => {
		const others = context
			.eventsIn(range)
			.filter(
				({ id, seriesId }) =>
					id !== event.id && !(seriesId === event.id && id.startsWith(`${seriesId}@`))
			);
		return sortEvents([...others, ...own(range)], zone);
	};
	const found = new Map<string, Violation>();
	for (const one of changes) {
		const open = rules.filter((rule) => found.get(rule?.id)?.severity !== 'error');
		for (const violation of violationsOf(open, one, { ...context, eventsIn })) {
			if (found.has(violation.ruleId) && violation.severity !== 'error') continue;
			const day = daysOf(one.event, zone).start;
			const name = context.wording?.formats.day(day, 'medium') ?? dayToIso(day);
			const date = changes.length > 1 ? ` (${name})` : '';
			found.set(violation.ruleId, { ...violation, message: violation.message + date });
		}
	}
	return [...found.values()];
}

function stretchesOf(
	{ event, previous }: RuleChange<unknown>,
	now: number,
	zone: Zone
): [number, number][] {
	const start = +event.start - (event.allDay ? DAY_MS : 0);
	const stretches: [number, number][] = [[start, start + YEAR_MS]];
	if (now > start) stretches.push([now, now + YEAR_MS]);
	for (const key of Object.keys({ ...previous?.overrides, ...event.overrides })) {
		const patch = event.overrides?.[key];
		if (sameValue(patch, previous?.overrides?.[key])) continue;
		for (const time of [key, patch?.start ?? key]) {
			const at = instantOf(readMoment(time), zone);
			if (!stretches.some(([from, to]) => at >= from && at < to))
				stretches.push([at - DAY_MS, at + DAY_MS]);
		}
	}
	return stretches;
}
