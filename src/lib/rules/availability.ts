import { Schedule } from '../availability/schedule.js';
import { getZone } from '../core/zone.js';
import { keepsPlace } from './held-time.js';
import { localizationOf } from './localization.js';
import { refuseIf, type Rule, type RuleContext } from './rule.js';

/** Refuses an event in a blocked slot or on a disabled date. It runs wherever those are given. */
export const available: Rule<unknown> = {
	id: 'availability',
	evaluate(change, context) {
		const slot = !keepsPlace(change) && context.schedule?.findBlock(change.event);
		if (!slot) return { passed: true };
		const { unavailable } = localizationOf(context).labels;
		return refuseIf(slot.label ? `${unavailable}: ${slot.label}` : unavailable);
	}
};

/** Refuses an event outside the working hours of any of its resources; an all-day one needs working days. */
export const workingHoursOnly: Rule<unknown> = {
	id: 'working-hours-only',
	evaluate(change, context) {
		const isOutside = !keepsPlace(change) && scheduleOf(context).isOutsideHours(change.event);
		return refuseIf(isOutside && localizationOf(context).labels.outsideHours);
	}
};

function scheduleOf({ schedule, workingHours, timezone }: RuleContext<unknown>): Schedule {
	return schedule ?? new Schedule({ workingHours }, getZone(timezone));
}
