import { DAY_MS, dayFromParts } from '../../core/day.js';
import { dateFormatter } from '../../core/intl.js';
import { DAILY, type Rule } from '../../recurrence/rule.js';
import type { WallSeries } from '../../recurrence/wall-series.js';
import type { Localization } from '../../rules/rule.js';
import { lastDayOf } from './repeat.js';

/** The units of the frequencies, as `Intl` names them. */
export const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
/** The labels of the frequencies from daily on. */
export const FREQUENCY_LABELS = ['daily', 'weekly', 'monthly', 'yearly'] as const;
/** The day before a Monday, so that adding an ISO weekday gives a day that falls on it. */
export const SUNDAY = 3;

/** A series' rules in plain words, with its zone if their days may not be those on screen. */
export function summaryOf(series: WallSeries<unknown>, localization: Localization): string {
	const { event, zone, rules } = series;
	const words = rules.map((rule) => wordsFor(rule, series, localization)).join('; ');
	const isAbroad =
		!event.allDay && zone.offsetAt(+event.start) !== localization.zone.offsetAt(+event.start);
	return words && isAbroad ? `${words} · ${zone.name.replaceAll('_', ' ')}` : words;
}

function wordsFor(
	rule: Rule,
	series: WallSeries<unknown>,
	{ formats, labels }: Localization
): string {
	const { FREQ, INTERVAL = 1, COUNT, UNTIL, WKST, BYDAY, BYMONTHDAY, BYMONTH, ...unsaid } = rule;
	const { locale } = formats;
	const list = (items: string[] = []): string => new Intl.ListFormat(locale).format(items);
	const span = INTERVAL.toLocaleString(locale, {
		style: 'unit',
		unit: UNITS[FREQ],
		unitDisplay: 'long'
	});
	// Rules count in Gregorian months, whatever the locale's calendar.
	const months = dateFormatter(locale, { month: 'long', calendar: 'gregory', timeZone: 'UTC' });
	const isPartial =
		Object.keys(unsaid).length ||
		BYMONTHDAY?.some((date) => date < 0) ||
		BYDAY?.some(([, nth]) => nth < -1);
	return [
		INTERVAL === 1 && FREQ >= DAILY
			? labels[FREQUENCY_LABELS[FREQ - DAILY]]
			: labels.everySpan(span),
		list(BYMONTH?.map((month) => months.format(dayFromParts(2000, month, 1) * DAY_MS))),
		list(BYMONTHDAY?.filter((date) => date > 0).map((date) => labels.dayOfMonth(date))),
		list(
			BYDAY?.map(([weekday, nth]) => {
				const name = formats.day(SUNDAY + weekday, 'weekdayLong');
				return nth > 0
					? labels.nthWeekday(nth, name)
					: nth === -1
						? labels.lastWeekday(name)
						: name;
			})
		),
		isPartial && labels.customRule,
		UNTIL && labels.untilDate(formats.day(lastDayOf(rule, series), 'medium')),
		COUNT && labels.nEvents(COUNT)
	]
		.filter(Boolean)
		.join(' · ');
}
