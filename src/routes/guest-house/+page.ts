import type { PageLoad } from './$types.js';

/** The guest house keeps Lisbon's date, wherever its guest is. */
export const load: PageLoad = () => ({
	today: new Intl.DateTimeFormat('en-CA', { timeZone: 'Europe/Lisbon' }).format()
});
