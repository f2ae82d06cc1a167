import type { Pathname } from '$app/types';

/** An example page. */
export interface Example {
	path: Pathname;
	label: string;
	about: string;
	/** Its source files and folders in `src/routes`; by default, the folder of its path. */
	files?: string[];
}

/** The examples, in order. Each gets a card in the gallery and a page with its source. */
// prettier-ignore
export const examples: Example[] = [
	{ path: '/', label: 'Team planner', about: 'Rendered on the server, saved through a REST API.', files: ['Planner.svelte', 'demo-adapter.ts', '+page.server.ts', 'api/'] },
	{ path: '/sql', label: 'Your own table', about: 'A plain SQL table, with load and form actions.' },
	{ path: '/front-desk', label: 'Front desk', about: 'Courts, opening hours and no double booking.' },
	{ path: '/clinic', label: 'Clinic', about: 'Visits that take a therapist and a room.' },
	{ path: '/hotel', label: 'Hotel', about: 'A month of rooms that scrolls on and zooms out.' },
	{ path: '/rota', label: 'Night rota', about: 'Shifts that run past midnight, ward by ward.' },
	{ path: '/book', label: 'Booking page', about: 'Guests pick a free court and time, and book it.' },
	{ path: '/timetable', label: 'Timetable', about: 'A studio’s weekly classes, from one component.' },
	{ path: '/guest-house', label: 'Guest house', about: 'A date picker with prices and taken nights.' },
	{ path: '/themes', label: 'Themes', about: 'One calendar that suits twelve different pages.' },
	{ path: '/playground', label: 'Playground', about: 'Every view, with its settings to try.' },
	{ path: '/import', label: 'Import', about: 'Open an .ics file, edit it and export it again.' },
	{ path: '/feeds', label: 'Staff feeds', about: 'Each therapist subscribes to their own visits.' },
	{ path: '/builder', label: 'Widget builder', about: 'One script and one tag for any web page.' }
];

/** An example's folder in `src/routes`, which is empty for the front page. */
export function folderOf({ path }: Example): string {
	return path.slice(1);
}
