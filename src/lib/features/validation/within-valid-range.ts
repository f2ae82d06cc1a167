import type { Engine } from '../../engine/engine.svelte.js';
import { daysShown } from '../../layout/by-day.js';
import { refuseIf, type Rule } from '../../rules/rule.js';

/** The rule behind `validRange`. An event that already reaches outside may keep that end. */
export function withinValidRange({
	display,
	limits,
	view
}: Pick<Engine, 'display' | 'limits' | 'view'>): Rule<unknown> {
	return {
		id: 'valid-range',
		evaluate({ type, event, previous }) {
			const { validDays } = view;
			const { start } = daysShown(event, display.zone);
			const { end } = daysShown(event, display.zone, 0, limits.dayStart);
			const isEarly = start < validDays.start && +event.start !== previous?.start.getTime();
			const isLate = end > validDays.end && +event.end !== previous?.end.getTime();
			const isChecked = type === 'create' || type === 'update';
			return refuseIf(isChecked && (isEarly || isLate) && display.labels.unavailable);
		}
	};
}
