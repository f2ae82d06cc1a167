import type { BookingLabels } from '../../core/booking-english.js';
import type { BookingFlow } from './flow.svelte.js';
import type { TimeDisplay } from './times.js';

/** What every step of the form gets. */
export interface StepProps {
	flow: BookingFlow;
	display: TimeDisplay & {
		readonly labels: BookingLabels & Record<'loading' | 'chooseTime', string>;
	};
}
