import type { CalendarProps, SettingsField } from 'daytide';
import { languages } from '../themes/languages.js';

/** The playground's initial settings. */
export const initial = {
	locale: 'en-US',
	timezone: '',
	secondTimezone: '',
	clock: 'auto',
	days: 7,
	weekStartsOn: 1,
	weekends: true,
	showWeekNumbers: false,
	equalDays: false,
	hourHeight: 56,
	elastic: true,
	limitHours: false,
	from: 7,
	to: 20,
	showSearch: true,
	showLegend: false,
	readOnly: false,
	snapInterval: 15,
	empty: false,
	mobile: 'auto' as 'auto' | boolean
};

type Choice = [value: string | number | boolean, label: string];

const ZONES = [
	'America/Los_Angeles',
	'America/New_York',
	'Europe/London',
	'Europe/Warsaw',
	'Asia/Kolkata',
	'Asia/Tokyo',
	'Australia/Sydney'
].map((zone): Choice => [zone, zone.split('/')[1].replace('_', ' ')]);

function choice(
	type: 'select' | 'segment',
	key: string,
	label: string,
	choices: Choice[]
): SettingsField {
	return { type, key, label, options: choices.map(([value, label]) => ({ value, label })) };
}

const groups: Record<string, SettingsField[]> = {
	Place: [
		choice(
			'select',
			'locale',
			'Language',
			languages.map(({ locale, name }) => [locale, name])
		),
		choice('select', 'timezone', 'Time zone', [['', 'Your own'], ...ZONES]),
		choice('select', 'secondTimezone', 'Second zone', [['', 'None'], ...ZONES]),
		choice('segment', 'clock', 'Clock', [
			['auto', 'Auto'],
			['12', '12 h'],
			['24', '24 h']
		])
	],
	Days: [
		{ key: 'days', label: 'Days in view', type: 'range', min: 2, max: 7 },
		choice('segment', 'weekStartsOn', 'Week starts', [
			[6, 'Sat'],
			[7, 'Sun'],
			[1, 'Mon']
		]),
		{ key: 'weekends', label: 'Weekends', type: 'toggle' },
		{ key: 'showWeekNumbers', label: 'Week numbers', type: 'toggle' },
		{ key: 'equalDays', label: 'Past days undimmed', type: 'toggle' }
	],
	Hours: [
		{ key: 'hourHeight', label: 'Hour height', type: 'range', min: 24, max: 160, step: 4 },
		{ key: 'elastic', label: 'Squeeze the night', type: 'toggle' },
		{ key: 'limitHours', label: 'Limit the hours', type: 'toggle' },
		{ key: 'from', label: 'From', type: 'range', min: 0, max: 11, enabledWhen: 'limitHours' },
		{ key: 'to', label: 'To', type: 'range', min: 12, max: 24, enabledWhen: 'limitHours' }
	],
	Behaviour: [
		choice(
			'segment',
			'snapInterval',
			'Snap, min',
			[5, 15, 30, 60].map((n) => [n, `${n}`])
		),
		choice('segment', 'mobile', 'Phone layout', [
			['auto', 'Auto'],
			[true, 'On'],
			[false, 'Off']
		]),
		{ key: 'showSearch', label: 'Search field', type: 'toggle' },
		{ key: 'showLegend', label: 'Legend', type: 'toggle' },
		{ key: 'readOnly', label: 'Read-only', type: 'toggle' },
		{ key: 'empty', label: 'Hide all events', type: 'toggle' }
	]
};

/** The playground's controls. */
export const fields: SettingsField[] = Object.entries(groups).flatMap(([group, members]) =>
	members.map((field) => ({ ...field, group }))
);

/** Converts the settings to the calendar's props. */
export function propsOf(values: typeof initial): CalendarProps {
	const { clock, weekends, limitHours, from, to, empty, ...same } = values;
	return {
		...same,
		labels: languages.find(({ locale }) => locale === values.locale)?.labels,
		hour12: clock === 'auto' ? undefined : clock === '12',
		hideDays: weekends ? undefined : [6, 7],
		visibleHours: limitHours ? [from, to] : undefined,
		filter: empty ? () => false : undefined
	};
}
