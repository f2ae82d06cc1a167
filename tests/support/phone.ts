import type { CalendarDriver } from './calendar-driver.js';
import { may, mountPlanner } from './editing.js';
import type { Props } from './page/harness.svelte.js';

/** The options of a test on an upright phone. */
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The event that `mountOnPhone` shows unless it is given others. */
export const talk = may('a', '13T10:00', '13T11:30', { resourceId: '1' });

/** Mounts a day that fills the screen. */
export function mountOnPhone(calendar: CalendarDriver, props: Props = {}) {
	return mountPlanner(
		calendar,
		{ view: 'day-planner', height: '100dvh', hourHeight: 56, events: [talk], ...props },
		{ bodyStyle: 'margin:0' }
	);
}
