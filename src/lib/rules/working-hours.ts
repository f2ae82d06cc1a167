import { daysToCheck, keepsPlace, findClosed } from './availability.js';
import { minutesOutside, readDailyHours } from './hours.js';
import { refuseIf, type Rule } from './rule.js';
import { localizationOf } from './localization.js';

/** Refuses an event that reaches outside `workingHours`; an all-day one needs working days. */
export const workingHoursOnly: Rule<unknown> = {
	id: 'working-hours-only',
	evaluate(change, context) {
		const { event } = change;
		const hours = context.workingHours;
		if (!hours || keepsPlace(change)) return { passed: true };
		const { zone, labels } = localizationOf(context);
		const openOn = readDailyHours(hours, zone, 'workingHours');
		const isOutside = daysToCheck(event, zone).some((day) =>
			findClosed(event, day, minutesOutside(openOn(day)), zone)
		);
		return refuseIf(isOutside && labels.outsideHours);
	}
};
