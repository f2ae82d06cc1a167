import type { CalendarLabels } from '../../core/labels.js';
import type { AutoThemeOptions } from '../../theme/theme.svelte.js';

/** The props of `<Booking>`. */
export interface BookingProps {
	/** The address of a booking handler: what comes before `/services`. */
	api: string;
	/** The id of the one service to offer; all by default. */
	service?: string;
	/** Shows this booking. By default it is taken from `#booking=` in the page's address. */
	token?: string;
	theme?: string;
	autoTheme?: AutoThemeOptions | false;
	locale?: string;
	labels?: Partial<CalendarLabels>;
	/** The zone in which times are first shown; the guest's own by default. */
	timezone?: string;
	class?: string;
	style?: string;
}
