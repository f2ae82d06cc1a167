import type { WriteOptions } from '../core/adapter.js';
import type { CalendarLabels } from '../core/labels.js';
import { getZone } from '../core/zone.js';
import { readDailyHours, type WorkingHours } from './hours.js';
import { lazyLocalization } from './localization.js';
import { assertRules, type Rule, type RuleContext } from './rule.js';

/** The settings that rules need outside a calendar. */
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

/** The rule context of one write outside a calendar, without `eventsIn`. */
export function contextOf(
	{ timezone, workingHours, snapInterval = 15, caller, now, locale, labels }: RuleOptions,
	write?: WriteOptions
): Omit<RuleContext, 'eventsIn'> {
	const zone = getZone(timezone ?? write?.timezone);
	return {
		now: now?.() ?? new Date(),
		timezone: zone.name,
		snapInterval,
		workingHours,
		caller: write?.caller ?? caller,
		localization: lazyLocalization(zone, locale ?? undefined, labels)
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
