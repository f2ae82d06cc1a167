import { DAY_MS } from '../core/day.js';
import { lastAllowed, produces, untilAt, wallsBetween, type WallSeries } from './wall-series.js';

/** The part of a series before a wall time, if it has any occurrence, and the part from it on. */
export function splitSeries<T>(
	series: WallSeries<T>,
	at: number
): [head: WallSeries<T> | undefined, tail: WallSeries<T>] {
	const exceptions = [...series.exceptions];
	const head: WallSeries<T> = {
		...series,
		rules: [],
		exceptions: new Map(exceptions.filter(([wall]) => wall < at))
	};
	const tail: WallSeries<T> = {
		...series,
		rules: [],
		exceptions: new Map(exceptions.filter(([wall]) => wall >= at))
	};

	for (const rule of series.rules) {
		const left =
			rule.COUNT &&
			rule.COUNT - wallsBetween({ ...series, rules: [rule] }, series.start, at - 1).length;
		if (left === 0 || lastAllowed(rule, series) < at) head.rules.push(rule);
		else {
			head.rules.push({ ...rule, COUNT: undefined, UNTIL: untilAt(at - 1, series) });
			tail.rules.push({ ...rule, COUNT: left });
		}
	}

	// A rule counts its periods from the start, so the tail begins on one of the rule's own times.
	const next = produces(series, at) ? at : firstBetween(series, at, at + 3000 * DAY_MS);
	tail.start = next ?? at;
	if (next === undefined) tail.rules = [];
	if (series.start >= at) head.rules = [];

	const added = [...head.exceptions].filter(([, exception]) => exception);
	if (series.start >= at && added.length) head.start = added[0][0];
	const shows =
		added.length || firstBetween(series, series.start, at - 1, head.exceptions) !== undefined;
	return [shows ? head : undefined, tail];
}

// In growing steps, as a rule by the minute gives too many times to list for years.
function firstBetween(
	series: WallSeries<unknown>,
	from: number,
	to: number,
	except?: ReadonlyMap<number, unknown>
): number | undefined {
	for (let reach = DAY_MS; ; reach *= 8) {
		const first = wallsBetween(series, from, Math.min(from + reach, to)).find(
			(wall) => !except?.has(wall)
		);
		if (first !== undefined || from + reach >= to) return first;
	}
}
