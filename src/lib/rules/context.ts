import type { WriteOptions } from '../core/adapter.js';
import { english } from '../core/english.js';
import { Formats } from '../core/formats.js';
import { readLocale } from '../core/intl.js';
import { resolveLabels, type CalendarLabels } from '../core/labels.js';
import { getZone } from '../core/zone.js';
import { readDailyHours, type WorkingHours } from './hours.js';
import { assertRules, type Rule, type RuleContext } from './rule.js';

/** What rules are told where there is no calendar to tell them. */
export interface RuleOptions {
	/** The zone of working hours and all-day events; else that of the write, else the runtime's. */
	timezone?: string;
	workingHours?: WorkingHours;
	/** Minutes; 15 by default. */
	snapInterval?: number;
	/** For writes that name no caller. */
	caller?: unknown;
	now?: () => Date;
	/** With `labels`, the language of the built-in rules' messages; English by default. */
	locale?: string;
	labels?: Partial<CalendarLabels>;
}

/** The context of one write outside a calendar, all but its events. */
export function contextOf(
	{ timezone, workingHours, snapInterval = 15, caller, now, locale, labels }: RuleOptions,
	write?: WriteOptions
): Omit<RuleContext, 'eventsIn'> {
	const zone = getZone(timezone ?? write?.timezone);
	let formats: Formats | undefined;
	let words: CalendarLabels | undefined;
	return {
		now: now?.() ?? new Date(),
		timezone: zone.name,
		snapInterval,
		workingHours,
		caller: write?.caller ?? caller,
		// Most writes pass and need no words, which cost more to gather than the rules do to run.
		wording: {
			zone,
			get formats(): Formats {
				return (formats ??= new Formats(readLocale(locale ?? 'en-US')));
			},
			get labels(): CalendarLabels {
				return (words ??= resolveLabels(english, this.formats, labels));
			}
		}
	};
}

/** Throws at set-up, and not at the first write, if rules or their options cannot be used. */
export function readRules<T>(
	rules: readonly Rule<T>[],
	{ timezone, workingHours: hours }: RuleOptions
): void {
	assertRules(rules);
	const zone = getZone(timezone);
	if (hours) readDailyHours(hours, zone, 'workingHours');
}
