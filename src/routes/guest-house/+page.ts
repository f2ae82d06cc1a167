import { dateIn } from '../dates.js';
import type { PageLoad } from './$types.js';

/** Today is the date in Lisbon, wherever the guest is. */
export const load: PageLoad = () => ({
	today: dateIn('Europe/Lisbon', Date.now())
});
