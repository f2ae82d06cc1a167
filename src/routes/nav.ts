import type { Pathname } from '$app/types';

/** The pages that the site's header links to, in order. */
export const nav: { path: Pathname; label: string }[] = [
	{ path: '/', label: 'Demo' },
	{ path: '/playground', label: 'Playground' },
	{ path: '/front-desk', label: 'Front desk' },
	{ path: '/timetable', label: 'Timetable' },
	{ path: '/guest-house', label: 'Date picker' },
	{ path: '/themes', label: 'Themes' },
	{ path: '/import', label: 'Import' },
	{ path: '/builder', label: 'Widget' }
];
