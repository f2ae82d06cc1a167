import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { EventData, EventInput, TimelineEvent } from '../../core/event.js';
import type { Field } from '../../core/field.js';
import type { CalendarResource } from '../../core/resource.js';
import type { CalendarEngine } from '../../engine/public.js';
import type { CalendarOptions } from '../../engine/options/options.js';
import type { ViewPeriod } from '../../engine/view/periods.js';
import type { BlockedSlot } from '../../availability/hours.js';
import type { ThemeOptions } from '../../theme/theme.svelte.js';

/** A view that a calendar offers; views with the same label are one kind, such as the day and week planners. */
export interface CalendarView extends ViewPeriod {
	label: string;
	// `never` lets a component ask for any props, which `props` then supplies.
	component: Component<never>;
	props?: Record<string, unknown>;
}

/** The state of an event, for the `event` snippet. */
export interface EventState {
	dragging: boolean;
	invalid: boolean;
	/** The id of the view. */
	view: string;
}

/** A column of data beside the rows of a timeline. */
export interface ResourceColumn {
	/** The member of a resource's `data` that it shows. */
	key: string;
	label: string;
	/** Pixels; 96 by default. */
	width?: number;
	/** Draws a cell in place of the value. */
	cell?: Snippet<[CalendarResource]>;
}

/** What the `eventEditor` snippet gets. */
export interface EventEditorProps<T = EventData> {
	/** A new event has an empty `id`. */
	event: TimelineEvent<T>;
	/** Saves changed fields and closes the editor. Resolves to true on success. */
	save: (changes?: Partial<EventInput<T>>) => Promise<boolean>;
	/** Deletes the event and closes the editor. Resolves to true on success. */
	remove: () => Promise<boolean>;
	close: () => void;
}

/** The name of one of the editor's built-in fields. */
export type BuiltInField =
	'title' | 'time' | 'allDay' | 'resource' | 'repeat' | 'color' | 'location' | 'description';

/** The options of the built-in editor. */
export interface EditorOptions {
	/** The form's fields in order. The app's own are kept in the event's `data`. */
	fields?: readonly (BuiltInField | Field)[];
}

/** What the `editorFields` snippet gets. */
export interface EditorFieldsProps<T = EventData> {
	/** The event as it would be saved now. A new one has an empty `id`. */
	draft: TimelineEvent<T>;
	/** Changes fields of the draft. `data` is merged key by key. */
	set: (changes: Partial<Omit<EventInput<T>, 'data'>> & { data?: Partial<T> }) => void;
}

/** The parts of a calendar that an app can draw itself. */
export interface CalendarSnippets<T = EventData> {
	event?: Snippet<[TimelineEvent<T>, EventState]>;
	dayHeader?: Snippet<[{ date: Date; isToday: boolean; dayName: string }]>;
	resourceHeader?: Snippet<[CalendarResource]>;
	timeLabel?: Snippet<[{ hour: number; text: string }]>;
	corner?: Snippet;
	blockedSlot?: Snippet<[BlockedSlot]>;
	empty?: Snippet;
	/** Replaces the toolbar. */
	toolbar?: Snippet<[CalendarEngine<T>]>;
	/** Is added to the built-in toolbar. */
	actions?: Snippet;
	/** Replaces the editor's form. */
	eventEditor?: Snippet<[EventEditorProps<T>]>;
	/** Is added to the editor's built-in form. */
	editorFields?: Snippet<[EditorFieldsProps<T>]>;
	/** Is added to the details card. */
	eventDetails?: Snippet<[TimelineEvent<T>]>;
}

/** What `<Calendar>` and the views that stand alone have in common. */
export interface SharedProps<T = EventData>
	extends CalendarOptions<T>, ThemeOptions, CalendarSnippets<T> {
	views?: readonly CalendarView[];
	/** Pixels, a CSS length or `'auto'`; 600 by default. */
	height?: number | string;
	/** Colours by category or title, for events that have no `color`. */
	colorMap?: Readonly<Record<string, string>>;
	/** Pixels; 12 by default. */
	borderRadius?: number;
	/** Pixels; 56 by default. */
	hourHeight?: number;
	/** The minimum width of a resource's column in pixels. In a timeline, the width of the row headers. */
	resourceWidth?: number;
	/** Columns of data beside the rows of a timeline. */
	resourceColumns?: readonly ResourceColumn[];
	/** Minutes between grid lines, from 5 to 1,440; 60 by default. At 1,440 a timeline has day columns. */
	slotDuration?: number;
	/** The hour that a time grid opens on, such as `7.5` or `'07:30'`. */
	scrollTime?: number | string;
	/** The most events side by side in a planner or stacked in a timeline's row, before "+N". */
	maxEventStack?: number;
	/** Squeezes the empty night hours of a planner. */
	elastic?: boolean;
	/** An IANA zone for a second hour axis. */
	secondTimezone?: string;
	/** The layout for phones; `'auto'` is a viewport under 768 px, or a calendar under 480 px. */
	mobile?: boolean | 'auto';
	/** Events in a month's cell before "+N more"; as many as fit by default. */
	maxEventsPerDay?: number;
	/**
	 * Whether the built-in editor opens for clicks that the app does not handle; `true` by default.
	 */
	editor?: boolean | EditorOptions;
	showModePills?: boolean;
	showNavigation?: boolean;
	/** Whether days show their date. */
	showDates?: boolean;
	showWeekNumbers?: boolean;
	/** A search field in the toolbar. */
	showSearch?: boolean;
	/** A legend of categories. Clicking one hides or shows its events. */
	showLegend?: boolean;
	/** Past days are not dimmed or collapsed. */
	equalDays?: boolean;
	/** An event was clicked, tapped or opened by keyboard. */
	oneventclick?: (event: TimelineEvent<T>) => unknown;
	/** A resource's header was clicked, tapped or pressed by keyboard. */
	onresourceclick?: (resource: CalendarResource) => unknown;
	/** The pointer entered an event. */
	oneventhover?: (event: TimelineEvent<T>) => unknown;
}

/**
 * The kinds that fit a prop's type. A `list` holds objects, and `words` plain values. A `mixed` prop
 * takes text or JSON. Only `code`, a `snippet` and a `callback` cannot be written as an attribute.
 */
type KindOf<Name, Value> = Name extends keyof CalendarSnippets
	? 'snippet'
	: Name extends `on${string}`
		? 'callback'
		: [Value] extends [Code]
			? 'code'
			: [Value] extends [number]
				? 'number'
				: [Value] extends [string]
					? 'text'
					: [Extract<Value, boolean>] extends [never]
						? 'list' | 'words' | 'object' | 'mixed'
						: 'switch';

type Code = ((...values: never[]) => unknown) | SharedProps['adapter' | 'plugins' | 'rules'];

/** The kind of every prop, from which the widget derives its attributes. The compiler checks each. */
export const PROP_KINDS: {
	[Name in keyof SharedProps]-?: KindOf<Name, NonNullable<SharedProps[Name]>>;
} = {
	adapter: 'code',
	colorMap: 'object',
	undo: 'switch',
	editor: 'switch',
	eventEditor: 'snippet',
	editorFields: 'snippet',
	eventDetails: 'snippet',
	resources: 'list',
	resourceWidth: 'number',
	resourceColumns: 'list',
	showUnassigned: 'switch',
	slotDuration: 'number',
	scrollTime: 'mixed',
	maxEventStack: 'number',
	nextDayThreshold: 'mixed',
	validRange: 'object',
	continuous: 'switch',
	eventOrder: 'code',
	resourceHeader: 'snippet',
	onresourceclick: 'callback',
	route: 'object',
	syncUrl: 'switch',
	refreshInterval: 'number',
	plugins: 'code',
	onroutechange: 'callback',
	elastic: 'switch',
	secondTimezone: 'text',
	mobile: 'switch',
	maxEventsPerDay: 'number',
	events: 'list',
	views: 'list',
	view: 'text',
	defaultView: 'text',
	initialDate: 'mixed',
	currentDate: 'mixed',
	timezone: 'text',
	theme: 'text',
	autoTheme: 'switch',
	height: 'mixed',
	borderRadius: 'number',
	hourHeight: 'number',
	locale: 'text',
	dir: 'text',
	hour12: 'switch',
	labels: 'object',
	mondayStart: 'switch',
	weekStartsOn: 'number',
	days: 'number',
	hideDays: 'words',
	visibleHours: 'words',
	snapInterval: 'number',
	readOnly: 'switch',
	showModePills: 'switch',
	showNavigation: 'switch',
	showDates: 'switch',
	showWeekNumbers: 'switch',
	showSearch: 'switch',
	showLegend: 'switch',
	equalDays: 'switch',
	blockedSlots: 'list',
	disabledDates: 'words',
	minDuration: 'number',
	maxDuration: 'number',
	rules: 'code',
	caller: 'mixed',
	workingHours: 'mixed',
	filter: 'code',
	search: 'text',
	now: 'code',
	oneventclick: 'callback',
	oneventhover: 'callback',
	oneventcreate: 'callback',
	oneventchange: 'callback',
	oneventmove: 'callback',
	onviewchange: 'callback',
	ondatechange: 'callback',
	onrangechange: 'callback',
	onerror: 'callback',
	event: 'snippet',
	dayHeader: 'snippet',
	timeLabel: 'snippet',
	corner: 'snippet',
	blockedSlot: 'snippet',
	empty: 'snippet',
	toolbar: 'snippet',
	actions: 'snippet'
};

/** The props that are not the calendar's own, and so go to its root element. */
export function rootAttributes(props: object): HTMLAttributes<HTMLDivElement> {
	const names = Reflect.ownKeys(props).filter((name) => !Object.hasOwn(PROP_KINDS, name));
	return Object.fromEntries(names.map((name) => [name, Reflect.get(props, name)]));
}
