import { allViews, type SettingsField } from 'daytide';
import { languages } from '../themes/languages.js';

const SCHEDULE = [
	{ id: 'flow', title: 'Morning flow', dayOfWeek: [1, 3, 5], startTime: '09:00', endTime: '10:15' },
	{ id: 'barre', title: 'Barre', dayOfWeek: [2, 4, 6], startTime: '11:00', endTime: '12:00' },
	{ id: 'yin', title: 'Yin', dayOfWeek: [1, 3, 7], startTime: '14:30', endTime: '16:00' },
	{ id: 'pilates', title: 'Pilates', dayOfWeek: [2, 4, 5], startTime: '17:30', endTime: '19:00' }
];
const EVENTS = [
	{ id: 'standup', title: 'Stand-up', start: '2026-01-05T09:30', rrule: 'FREQ=DAILY' }
];

const lines = (items: object[]): string =>
	`[\n${items.map((item) => `  ${JSON.stringify(item, null, 1).replace(/\n */g, ' ')}`).join(',\n')}\n]`;

/** The sample text of each source. */
export const sources = {
	schedule: lines(SCHEDULE),
	events: lines(EVENTS),
	api: '/api',
	ics: '/sample.ics'
};

/** The description of each source's text field. */
export const sourceLabels: typeof sources = {
	schedule: 'The schedule, as JSON',
	events: 'The events, as JSON',
	api: 'Address of the API',
	ics: 'Address of the .ics feed'
};

/** Hints to show while a source still has its sample text. */
export const sampleNotes: Partial<typeof sources> = {
	api: 'This is the demo’s own API. Put in the address of yours.',
	ics: 'This is the demo’s own feed. Put in the address of yours.'
};

/** The builder's initial settings. */
export const initial = {
	source: 'schedule' as keyof typeof sources,
	view: 'week-planner',
	locale: 'en-US',
	height: 480,
	mondaystart: true,
	editable: false
};

/** The builder's controls. */
export const fields: SettingsField[] = [
	{
		type: 'select',
		key: 'view',
		label: 'View',
		options: allViews.map(({ id }) => ({ value: id, label: id }))
	},
	{
		type: 'select',
		key: 'locale',
		label: 'Language',
		options: languages.map(({ locale, name }) => ({ value: locale, label: name }))
	},
	{ type: 'range', key: 'height', label: 'Height', min: 320, max: 900, step: 20 },
	{ type: 'toggle', key: 'mondaystart', label: 'Weeks start on Monday' },
	{
		type: 'segment',
		key: 'source',
		label: 'Source',
		options: [
			{ value: 'schedule', label: 'Timetable' },
			{ value: 'events', label: 'Events' },
			{ value: 'api', label: 'API' },
			{ value: 'ics', label: 'Feed' }
		]
	}
];

/** The control that is shown only for a writable source. */
export const editableField: SettingsField = { type: 'toggle', key: 'editable', label: 'Editable' };
