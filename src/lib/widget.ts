// The types of `daytide/widget`, whose code is the built `widget/widget.js`.
import type { RecurringEvent } from './adapters/recurring-entry.js';
import type { RequestOptions } from './adapters/request.js';
import type { CalendarAdapter } from './core/adapter.js';
import type { DateRange, EventInput, TimeInput, TimelineEvent } from './core/event.js';
import type { CalendarLabels } from './core/labels.js';
import type { CalendarResource, ResourceInput } from './core/resource.js';
import type { CalendarRoute } from './core/route.js';
import type { CreateRange, EventChange } from './engine/options.js';

/** The properties of `<day-calendar>`; all but `adapter` are attributes too. */
export interface DayCalendarProperties {
	adapter?: CalendarAdapter;
	/** What comes before `/events` in the address of a REST API. */
	api?: string;
	/** The address of an iCalendar feed or file. */
	ics?: string;
	headers?: RequestOptions['headers'];
	/** Takes a new list after each edit. */
	events?: readonly EventInput[];
	schedule?: readonly RecurringEvent[];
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
export interface DayCalendarDetails {
	eventclick: TimelineEvent;
	eventhover: TimelineEvent;
	eventcreate: CreateRange;
	eventchange: EventChange;
	eventmove: { event: TimelineEvent; start: Date; end: Date };
	resourceclick: CalendarResource;
	viewchange: string;
	datechange: Date;
	rangechange: DateRange;
	routechange: CalendarRoute;
	error: Error;
}

interface DetailedListeners {
	addEventListener<Type extends keyof DayCalendarDetails>(
		type: Type,
		listener: (event: CustomEvent<DayCalendarDetails[Type]>) => unknown,
		options?: boolean | AddEventListenerOptions
	): void;
	removeEventListener<Type extends keyof DayCalendarDetails>(
		type: Type,
		listener: (event: CustomEvent<DayCalendarDetails[Type]>) => unknown,
		options?: boolean | EventListenerOptions
	): void;
}

/** The `<day-calendar>` element. */
export type DayCalendarElement = DetailedListeners & HTMLElement & DayCalendarProperties;

declare global {
	interface HTMLElementTagNameMap {
		'day-calendar': DayCalendarElement;
	}
}
