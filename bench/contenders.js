import { execFileSync } from 'node:child_process';

/** Each calendar's module for the views that it is measured in. */
export const CONTENDERS = {
	daytide: {
		week: 'daytide',
		month: 'daytide',
		day: 'daytide',
		timeline: 'daytide',
		monthTimeline: 'daytide'
	},
	fullcalendar: {
		week: 'peers/fullcalendar',
		month: 'peers/fullcalendar',
		day: 'peers/fullcalendar-scheduler',
		monthTimeline: 'peers/fullcalendar-timeline'
	},
	'event-calendar': {
		week: 'peers/event-calendar',
		month: 'peers/event-calendar',
		day: 'peers/event-calendar',
		monthTimeline: 'peers/event-calendar'
	}
};

/** Installs the other calendars into `bench/peers`, where the project's own install never looks. */
export function installPeers() {
	execFileSync('npm', ['install', '--no-package-lock', '--no-audit', '--loglevel=error'], {
		cwd: new URL('peers', import.meta.url),
		stdio: ['ignore', 'ignore', 'inherit'],
		shell: process.platform === 'win32'
	});
}
