import type { Formats } from './formats.js';
import { languageChanges } from './intl.js';

/** The words that the labels of whole phrases put in order. */
type PhraseWords = { free: string; until: string };

const english = {
	today: 'Today',
	yesterday: 'Yesterday',
	tomorrow: 'Tomorrow',
	day: 'Day',
	week: 'Week',
	month: 'Month',
	year: 'Year',
	planner: 'Planner',
	agenda: 'Agenda',
	now: 'now',
	free: 'free',
	allDay: 'All day',
	done: 'Done',
	upNext: 'Up next',
	until: 'until',
	noEvents: 'No events',
	nothingScheduled: 'Nothing scheduled',
	allDoneForToday: 'All done for today',
	goToToday: 'Go to today',
	previousDay: 'Previous day',
	nextDay: 'Next day',
	previousWeek: 'Previous week',
	nextWeek: 'Next week',
	previousMonth: 'Previous month',
	nextMonth: 'Next month',
	previousYear: 'Previous year',
	nextYear: 'Next year',
	calendar: 'Calendar',
	period: 'Period',
	view: 'View',
	newEvent: 'New event',
	untitled: 'Untitled',
	tentative: 'tentative',
	cancelled: 'cancelled',
	showLess: 'Show less',
	loading: 'Loading…',
	loadFailed: 'Could not load events.',
	saveFailed: 'The change was not saved.',
	retry: 'Retry',
	dismiss: 'Dismiss',
	unavailable: 'Not available',
	timeline: 'Timeline',
	heatmap: 'Heatmap',
	table: 'Table',
	keyboardHelp:
		'Arrows move, Enter opens or creates, Alt and arrows move an event, Delete removes it.',
	carryHelp: 'Picked up. Arrows carry it, Enter sets it down, Escape cancels.',
	selected: 'Selected',
	settings: 'Settings',
	theme: 'Theme',
	themeNames: 'Auto, Neutral, Midnight, Parchment, Indigo, Bare',
	title: 'Title',
	when: 'When',
	duration: 'Duration',
	location: 'Location',
	category: 'Category',
	busy: 'Busy',
	eventGone: 'This event no longer exists.',
	offline: 'Offline. Showing the last saved events.',
	repeats: 'repeats',
	changeSeries: 'Change a repeating event',
	deleteSeries: 'Delete a repeating event',
	thisEvent: 'This event',
	followingEvents: 'This and following',
	allEvents: 'All events',
	cancel: 'Cancel',
	undo: 'Undo',
	redo: 'Redo',
	undone: 'Change undone',
	redone: 'Change redone',
	unassigned: 'Unassigned',
	search: 'Search',
	categories: 'Categories',
	outsideHours: 'Outside working hours',
	editEvent: 'Edit event',
	editorFailed: 'Could not open the event.',
	save: 'Save',
	delete: 'Delete',
	close: 'Close',
	start: 'Start',
	end: 'End',
	startDate: 'Start date',
	startTime: 'Start time',
	endDate: 'End date',
	endTime: 'End time',
	incompleteTime: 'Fill in the date and time',
	endBeforeStart: 'Must end after it starts',
	badCount: 'Enter a whole number from 1 to 9999',
	resource: 'Resource',
	repeat: 'Repeat',
	never: 'Never',
	daily: 'Daily',
	weekly: 'Weekly',
	monthly: 'Monthly',
	yearly: 'Yearly',
	customRule: 'Custom rule',
	interval: 'Every',
	repeatEnds: 'Ends',
	onDate: 'On date',
	afterCount: 'After',
	lastDate: 'Last date',
	occurrences: 'Number of events',
	color: 'Color',
	automatic: 'Automatic',
	colorNames: 'Red, Orange, Yellow, Green, Blue, Purple, Gray',
	notes: 'Notes',
	chooseDate: 'Choose a date',
	chooseTime: 'Choose a time',
	chooseEnd: 'Now choose the other end of the range',
	clear: 'Clear',
	finish: 'Done',
	rangeBlocked: 'Includes a day that is not available',
	last7Days: 'Last 7 days',
	thisMonth: 'This month',
	lastMonth: 'Last month',
	changedElsewhere: 'Someone else has changed this event, so your change was not saved.',
	goToDate: 'Go to a date',
	pickerFailed: 'The date picker could not be loaded.',
	nMore: (n: number): string => `+${n} more`,
	nEvents: (n: number): string => `${n} ${n === 1 ? 'event' : 'events'}`,
	nCompleted: (n: number): string => `${n} completed`,
	nEarlier: (n: number): string => `${n} earlier`,
	nLater: (n: number): string => `${n} later`,
	dayNOfTotal: (i: number, total: number): string => `day ${i} of ${total}`,
	percentComplete: (p: number): string => `${p}% complete`,
	weekNumber: (n: number): string => `W${n}`,
	untilTime: (time: string, { until }: PhraseWords): string => `${until} ${time}`,
	freeUntil: (time: string, { free, until }: PhraseWords): string => `${free} ${until} ${time}`,
	eventCreated: (title: string): string => `Created ${title}`,
	eventMoved: (title: string): string => `Moved ${title}`,
	eventChanged: (title: string): string => `Changed ${title}`,
	eventDeleted: (title: string): string => `Deleted ${title}`,
	overlaps: (title: string): string => `Overlaps ${title}`,
	everySpan: (span: string): string => `Every ${span}`,
	untilDate: (date: string): string => `until ${date}`,
	dayOfMonth: (n: number): string => `Day ${n}`,
	nthWeekday: (n: number, day: string): string => `${n}${['st', 'nd', 'rd'][n - 1] ?? 'th'} ${day}`,
	lastWeekday: (day: string): string => `Last ${day}`,
	writeLike: (example: string): string => `Write it like ${example}`,
	earliest: (date: string): string => `The earliest is ${date}`,
	latest: (date: string): string => `The latest is ${date}`,
	tooShort: (length: string): string => `Must last at least ${length}`,
	tooLong: (length: string): string => `Must last at most ${length}`
};

/** Every word that the calendar shows or speaks. */
export type CalendarLabels = typeof english;

let chosen: Partial<CalendarLabels> = {};

/** Changes labels for every calendar; on a server, use the `labels` prop instead. */
export function setLabels(labels: Partial<CalendarLabels>): void {
	chosen = { ...chosen, ...usable(labels) };
	languageChanges.notify();
}

/** Undoes every `setLabels`. */
export function resetLabels(): void {
	chosen = {};
	languageChanges.notify();
}

/** The English labels with those from `setLabels` over them. */
export function getLabels(): CalendarLabels {
	return { ...english, ...chosen };
}

/** One calendar's labels: its own, else the global ones, else those `Intl` knows, else English. */
export function resolveLabels(formats: Formats, own?: Partial<CalendarLabels>): CalendarLabels {
	const labels: Record<string, unknown> = {
		...english,
		...wordsFromIntl(formats.locale),
		...chosen,
		...usable(own)
	};
	for (const [key, label] of Object.entries(labels)) {
		if (typeof label !== 'function') continue;
		labels[key] = (...values: unknown[]): string =>
			typeof values[0] === 'number' ? formats.digits(label(...values)) : label(...values);
	}
	return labels as CalendarLabels;
}

// JSON cannot hold a function, so text may stand for one: "+{0} weitere".
function usable(labels: Partial<CalendarLabels> | undefined): Partial<CalendarLabels> {
	const result: Record<string, unknown> = {};
	for (const [key, label] of Object.entries(labels ?? {})) {
		if (label === undefined || label === null) continue;
		const takesValues = typeof english[key as keyof CalendarLabels] === 'function';
		result[key] =
			takesValues && typeof label !== 'function'
				? (...values: unknown[]): string =>
						String(label).replace(/\{(\d|n)\}/g, (_, place) => String(values[+place || 0]))
				: label;
	}
	return result;
}

function wordsFromIntl(locale: string): Partial<CalendarLabels> {
	if (/^en\b/.test(locale)) return {};
	const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
	const fields = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
	const capital = (word: string = ''): string =>
		word.charAt(0).toLocaleUpperCase(locale) + word.slice(1);
	const words: Partial<CalendarLabels> = {
		today: capital(relative.format(0, 'day')),
		goToToday: capital(relative.format(0, 'day')),
		yesterday: capital(relative.format(-1, 'day')),
		tomorrow: capital(relative.format(1, 'day')),
		now: relative.format(0, 'second'),
		day: capital(fields.of('day')),
		week: capital(fields.of('weekOfYear')),
		month: capital(fields.of('month')),
		year: capital(fields.of('year'))
	};
	for (const unit of ['Week', 'Month', 'Year'] as const) {
		const name = unit.toLowerCase() as Lowercase<typeof unit>;
		words[`previous${unit}`] = capital(relative.format(-1, name));
		words[`next${unit}`] = capital(relative.format(1, name));
	}
	return words;
}
