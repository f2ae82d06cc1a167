import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { EventData, EventInput, TimelineEvent } from '../../core/event.js';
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

/** How an event is being drawn, for the `event` snippet. */
export interface EventState {
	dragging: boolean;
	invalid: boolean;
	/** The id of the view. */
	view: string;
}

/** What the `eventEditor` snippet gets. */
export interface EventEditorProps<T = EventData> {
	/** A new event has an empty `id`. */
	event: TimelineEvent<T>;
	/** Saves changed fields and closes; resolves to whether it did. */
	save: (changes?: Partial<EventInput<T>>) => Promise<boolean>;
	/** Deletes the event and closes; resolves to whether it did. */
	remove: () => Promise<boolean>;
	close: () => void;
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
	/** Pixels: the least width of a resource's column, and in a timeline that of the row headers. */
	resourceWidth?: number;
	/** Squeezes the empty night hours of a planner. */
	elastic?: boolean;
	/** An IANA zone for a second hour axis. */
	secondTimezone?: string;
	/** The layout for phones; `'auto'` is a viewport under 768 px, or a calendar under 480 px. */
	mobile?: boolean | 'auto';
	/** Events in a month's cell before "+N more"; as many as fit by default. */
	maxEventsPerDay?: number;
	/** Whether the built-in dialog opens for slots and events that the app does not take; `true` by default. */
	editor?: boolean;
	showModePills?: boolean;
	showNavigation?: boolean;
	/** Whether days show their date. */
	showDates?: boolean;
	showWeekNumbers?: boolean;
	/** A search field in the toolbar. */
	showSearch?: boolean;
	/** The categories in their colours; each hides and shows its events. */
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

// A record, so that the compiler notices a prop that is missing here.
const OWN_PROPS: Record<keyof SharedProps, 0> = {
	adapter: 0,
	colorMap: 0,
	undo: 0,
	editor: 0,
	eventEditor: 0,
	resources: 0,
	resourceWidth: 0,
	resourceHeader: 0,
	onresourceclick: 0,
	route: 0,
	syncUrl: 0,
	refreshInterval: 0,
	plugins: 0,
	onroutechange: 0,
	elastic: 0,
	secondTimezone: 0,
	mobile: 0,
	maxEventsPerDay: 0,
	events: 0,
	views: 0,
	view: 0,
	defaultView: 0,
	initialDate: 0,
	currentDate: 0,
	timezone: 0,
	theme: 0,
	autoTheme: 0,
	height: 0,
	borderRadius: 0,
	hourHeight: 0,
	locale: 0,
	dir: 0,
	hour12: 0,
	labels: 0,
	mondayStart: 0,
	weekStartsOn: 0,
	days: 0,
	hideDays: 0,
	visibleHours: 0,
	snapInterval: 0,
	readOnly: 0,
	showModePills: 0,
	showNavigation: 0,
	showDates: 0,
	showWeekNumbers: 0,
	showSearch: 0,
	showLegend: 0,
	equalDays: 0,
	blockedSlots: 0,
	disabledDates: 0,
	minDuration: 0,
	maxDuration: 0,
	rules: 0,
	caller: 0,
	workingHours: 0,
	filter: 0,
	search: 0,
	now: 0,
	oneventclick: 0,
	oneventhover: 0,
	oneventcreate: 0,
	oneventchange: 0,
	oneventmove: 0,
	onviewchange: 0,
	ondatechange: 0,
	onrangechange: 0,
	onerror: 0,
	event: 0,
	dayHeader: 0,
	timeLabel: 0,
	corner: 0,
	blockedSlot: 0,
	empty: 0,
	toolbar: 0,
	actions: 0
};

/** The props that are not the calendar's own, and so go to its root element. */
export function rootAttributes(props: object): HTMLAttributes<HTMLDivElement> {
	const names = Reflect.ownKeys(props).filter((name) => !Object.hasOwn(OWN_PROPS, name));
	return Object.fromEntries(names.map((name) => [name, Reflect.get(props, name)]));
}
