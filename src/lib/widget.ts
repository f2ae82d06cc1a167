// The types of `daytide/widget`, whose code is the built `widget/widget.js`.
import type { Snippet } from 'svelte';
import type { RecurringEvent } from './adapters/recurring-entry.js';
import type { RequestOptions } from './adapters/request.js';
import type { BookingProps } from './booking/form/props.js';
import type { DateRange, EventData, EventInput, TimeInput, TimelineEvent } from './core/event.js';
import type { CalendarResource } from './core/resource.js';
import type { CalendarRoute } from './core/route.js';
import type { CreateRange, EventChange } from './engine/options/options.js';
import type { CalendarEngine } from './engine/public.js';
import type {
	CalendarSnippets,
	EventState,
	ResourceColumn,
	SharedProps
} from './ui/context/props.js';

/** What a function such as `eventContent` returns. Text stays text, and is never read as HTML. */
export type DayCalendarContent = string | Node | null | undefined;

/** Where events come from. */
interface Source<T> {
	/** What comes before `/events` in the address of a REST API. */
	api?: string;
	/** The address of an iCalendar feed or file. */
	ics?: string;
	schedule?: readonly RecurringEvent<T>[];
	events?: readonly EventInput<T>[];
	headers?: RequestOptions['headers'];
	/** Listens to `{api}/events.live`, and so shows the changes of others. */
	live?: boolean;
}

/** One item of `sources`. */
export interface DayCalendarSource<T = EventData> extends Source<T> {
	/** The colour of its events that have none. */
	color?: string;
	/** The category of its events that have none, which the legend shows. */
	label?: string;
}

/** Each snippet of `Calendar` as a function, such as `dayHeaderContent` for `dayHeader`. */
type ContentProperties<T> = {
	[Name in Exclude<keyof CalendarSnippets, 'event'> as `${Name}Content`]?: NonNullable<
		CalendarSnippets<T>[Name]
	> extends Snippet<infer Values>
		? (...values: Values) => DayCalendarContent
		: never;
};

/** The properties of `<day-calendar>`: the props of `Calendar`, and these. */
export interface DayCalendarProperties<T = EventData>
	extends
		Omit<
			SharedProps<T>,
			keyof CalendarSnippets | `on${string}` | 'views' | 'dir' | 'resourceColumns'
		>,
		ContentProperties<T>,
		Source<T> {
	/** Several sources, shown together. */
	sources?: readonly DayCalendarSource<T>[];
	/** The opposite of `readOnly`; off by default. */
	editable?: boolean;
	/** The ids of the views to offer. */
	views?: readonly string[];
	resourceColumns?: readonly (Omit<ResourceColumn, 'cell'> & {
		cell?: (resource: CalendarResource) => DayCalendarContent;
	})[];
	/** Another name for `currentDate`. */
	date?: TimeInput;
	dir: string;
	/** Draws the inside of an event. */
	eventContent?: (event: TimelineEvent<T>, state: EventState) => DayCalendarContent;
}

/** The `detail` of each event that `<day-calendar>` fires. */
export interface DayCalendarDetails<T = EventData> {
	eventclick: TimelineEvent<T>;
	eventhover: TimelineEvent<T>;
	eventcreate: CreateRange;
	eventchange: EventChange<T>;
	eventmove: { event: TimelineEvent<T>; start: Date; end: Date };
	resourceclick: CalendarResource;
	viewchange: string;
	datechange: Date;
	rangechange: DateRange;
	routechange: CalendarRoute;
	error: Error;
}

interface DetailedListeners<T> {
	addEventListener<Type extends keyof DayCalendarDetails>(
		type: Type,
		listener: (event: CustomEvent<DayCalendarDetails<T>[Type]>) => unknown,
		options?: boolean | AddEventListenerOptions
	): void;
	removeEventListener<Type extends keyof DayCalendarDetails>(
		type: Type,
		listener: (event: CustomEvent<DayCalendarDetails<T>[Type]>) => unknown,
		options?: boolean | EventListenerOptions
	): void;
}

/** The `<day-calendar>` element; `T` is the type of its events' `data`. */
export type DayCalendarElement<T = EventData> = DetailedListeners<T> &
	HTMLElement &
	DayCalendarProperties<T> & {
		/** The calendar's stores, while the element is in a page. */
		readonly engine: CalendarEngine<T> | undefined;
		/** Loads the events again, and resolves once they show. */
		refresh(): Promise<void>;
	};

/** The props of `<day-calendar>` in JSX: each property, or its attribute's text, and a listener for each event. */
export type DayCalendarAttributes<T = EventData> = {
	[Name in keyof DayCalendarProperties]?: DayCalendarProperties<T>[Name] | string;
} & {
	[Type in keyof DayCalendarDetails as `on${Type}`]?: (
		event: CustomEvent<DayCalendarDetails<T>[Type]>
	) => unknown;
};

declare global {
	interface HTMLElementTagNameMap {
		'day-calendar': DayCalendarElement;
		'day-booking': HTMLElement & Partial<Omit<BookingProps, 'autoTheme' | 'class' | 'style'>>;
	}
}
