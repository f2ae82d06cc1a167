// The types of `daytide/widget`, whose code is the built `widget/widget.js`.
import type { RecurringEvent } from './adapters/recurring-entry.js';
import type { RequestOptions } from './adapters/request.js';
import type { BookingProps } from './booking/form/props.js';
import type { CalendarAdapter } from './core/adapter.js';
import type { DateRange, EventData, EventInput, TimeInput, TimelineEvent } from './core/event.js';
import type { CalendarLabels } from './core/labels.js';
import type { CalendarResource, ResourceInput } from './core/resource.js';
import type { CalendarRoute } from './core/route.js';
import type { CreateRange, EventChange } from './engine/options/options.js';

/** The properties of `<day-calendar>`; all but `adapter` are attributes too. */
export interface DayCalendarProperties<T = EventData> {
	adapter?: CalendarAdapter<T>;
	/** What comes before `/events` in the address of a REST API. */
	api?: string;
	/** The address of an iCalendar feed or file. */
	ics?: string;
	headers?: RequestOptions['headers'];
	/** Takes a new list after each edit. */
	events?: readonly EventInput<T>[];
	schedule?: readonly RecurringEvent<T>[];
	resources?: readonly ResourceInput[];
	/** A preset's name, `--dt-*` declarations, or both. */
	theme?: string;
	/** Follows the user's navigation. */
	view?: string;
	/** The ids of the views to offer. */
	views?: readonly string[];
	/** The day in focus; follows the user's navigation. */
	date?: TimeInput;
	height?: number | string;
	locale?: string;
	labels?: Partial<CalendarLabels>;
	dir: string;
	timezone?: string;
	mondayStart?: boolean;
	editable?: boolean;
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
	DayCalendarProperties<T>;

declare global {
	interface HTMLElementTagNameMap {
		'day-calendar': DayCalendarElement;
		'day-booking': HTMLElement & Partial<Omit<BookingProps, 'autoTheme' | 'class' | 'style'>>;
	}
}
