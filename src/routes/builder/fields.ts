import { allViews, type SettingsField } from 'daytide';
import { languages } from '../themes/languages.js';

/** The builder's initial settings. */
export const initial = {
	widget: 'calendar' as 'calendar' | 'booking',
	locale: 'en-US',
	timezone: '',
	source: 'schedule' as 'schedule' | 'events' | 'api' | 'ics' | 'sources',
	editable: false,
	live: false,
	view: 'week-planner',
	height: 480,
	firstHour: 0,
	lastHour: 24,
	clock: '',
	mondayStart: true,
	weekends: true,
	search: false,
	legend: false,
	weekNumbers: false
};

/** What has been set in the builder. */
export type Values = typeof initial;

const VIEW_NAMES: Record<string, string> = {
	'week-row': 'Week in one row',
	'multi-month': 'Several months'
};

const optionsOf = (labels: Record<string, string>): { value: string; label: string }[] =>
	Object.entries(labels).map(([value, label]) => ({ value, label }));

const common: SettingsField[] = [
	{
		type: 'segment',
		key: 'widget',
		label: 'Widget',
		options: optionsOf({ calendar: 'Calendar', booking: 'Booking form' })
	},
	{
		type: 'select',
		key: 'locale',
		label: 'Language',
		options: languages.map(({ locale, name }) => ({ value: locale, label: name }))
	},
	{
		type: 'select',
		key: 'timezone',
		label: 'Time zone',
		options: [
			{ value: '', label: 'The visitor’s' },
			...Intl.supportedValuesOf('timeZone').map((value) => ({
				value,
				label: value.replaceAll('_', ' ')
			}))
		]
	}
];

const layout: SettingsField[] = [
	{
		type: 'select',
		key: 'view',
		label: 'View',
		options: allViews.map(({ id }) => ({
			value: id,
			label: VIEW_NAMES[id] ?? id[0].toUpperCase() + id.slice(1).replace('-', ' ')
		}))
	},
	{ type: 'range', key: 'height', label: 'Height', min: 320, max: 900, step: 20 },
	{ type: 'range', key: 'firstHour', label: 'First hour', min: 0, max: 12 },
	{ type: 'range', key: 'lastHour', label: 'Last hour', min: 13, max: 24 },
	{
		type: 'select',
		key: 'clock',
		label: 'Clock',
		options: optionsOf({ '': 'Automatic', true: '12 hours', false: '24 hours' })
	},
	{ type: 'toggle', key: 'mondayStart', label: 'Weeks start on Monday' },
	{ type: 'toggle', key: 'weekends', label: 'Weekends' },
	{ type: 'toggle', key: 'search', label: 'Search field' },
	{ type: 'toggle', key: 'legend', label: 'Legend' },
	{ type: 'toggle', key: 'weekNumbers', label: 'Week numbers' }
];

const source: SettingsField = {
	type: 'select',
	key: 'source',
	label: 'Events come from',
	options: optionsOf({
		schedule: 'A timetable',
		events: 'A list of events',
		api: 'An API',
		ics: 'A feed',
		sources: 'Several sources'
	})
};

/** Whether a source can be edited. */
export const isWritable = ({ source }: Values): boolean => /^(events|api|sources)$/.test(source);

/** The controls that apply to the widget and the source that are chosen. */
export function fieldsFor(values: Values): SettingsField[] {
	if (values.widget === 'booking') return common;
	const fields = [...common, ...layout, source];
	if (isWritable(values)) fields.push({ type: 'toggle', key: 'editable', label: 'Editable' });
	if (values.source === 'api')
		fields.push({ type: 'toggle', key: 'live', label: 'Show the changes of others' });
	return fields;
}
