/** The props that every page's calendar has. */
export const shown = {
	initialDate: '2026-05-13',
	timezone: 'UTC',
	height: 860,
	hourHeight: 28
};
