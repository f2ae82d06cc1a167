import { dateIn } from '../dates.js';
import type { PageLoad } from './$types.js';

/** The guest house keeps Lisbon's date, wherever its guest is. */
export const load: PageLoad = () => ({
	today: dateIn('Europe/Lisbon', Date.now())
});
