/** What an event's `data` holds unless the app says otherwise. */
export type EventData = Record<string, unknown>;

/** Tentative events are drawn dashed, cancelled ones struck through. */
export type EventStatus = 'confirmed' | 'tentative' | 'cancelled';

/** A `Date`, epoch milliseconds or ISO text. */
export type TimeInput = Date | number | string;

/** A time range with an exclusive end. */
export interface DateRange {
	start: Date;
	end: Date;
}

/** Someone who organizes an event or is invited to it. */
export interface Participant {
	name?: string;
	email?: string;
	/** Their reply to the invitation. */
	status?: 'needs-action' | 'accepted' | 'declined' | 'tentative' | 'delegated';
}

/** An event as the library returns it. */
export interface TimelineEvent<T = EventData> {
	id: string;
	title: string;
	start: Date;
	/** Exclusive. */
	end: Date;
	allDay?: boolean;
	/** Any CSS colour. */
	color?: string;
	category?: string;
	subtitle?: string;
	tags?: string[];
	location?: string;
	description?: string;
	/** A link: http, https, mailto, tel or a relative address. */
	url?: string;
	/** The text of the link. */
	urlLabel?: string;
	organizer?: Participant;
	attendees?: Participant[];
	/** What `parseICal` does not map to a field, as plain JSON, for `toICal` to write back. */
	ical?: Record<string, unknown>;
	status?: EventStatus;
	/** With `resourceIds`, the first of them. */
	resourceId?: string;
	/** The event takes all of these resources. */
	resourceIds?: string[];
	/** Minutes before and after the event in which its resources are also busy, up to a day each. */
	buffer?: { before?: number; after?: number };
	/** A background event is drawn as shading and does not block its time. */
	display?: 'background';
	/** Classes for its element. */
	className?: string;
	/** Events of one group move together. */
	groupId?: string;
	editable?: boolean;
	/** A server shows a private event only as busy time to callers who may not write. */
	privacy?: 'public' | 'private';
	/** A free event does not block its time. */
	freeBusyStatus?: 'busy' | 'free';
	/** Set by stores that detect conflicting writes. */
	version?: number;
	data?: T;
	/** An RFC 5545 rule, such as `FREQ=WEEKLY;BYDAY=MO`, which makes the event a series. */
	rrule?: string | string[];
	/** The zone in whose wall time a series repeats. */
	timezone?: string;
	/** A series' exceptions by original start: `null` removes an occurrence, a patch changes it. */
	overrides?: Record<string, Partial<EventInput<T>> | null>;
	/** On an occurrence: the id of its series. */
	seriesId?: string;
	/** On an occurrence: its start according to the rule, before any override. */
	originalStart?: Date;
}

/** An event in the loose form that is accepted wherever events come in. */
export interface EventInput<T = EventData> extends OrNull<
	Omit<
		TimelineEvent<T>,
		'id' | 'start' | 'end' | 'resourceId' | 'resourceIds' | 'groupId' | 'originalStart' | 'data'
	>
> {
	id?: string | number;
	start: TimeInput;
	end?: TimeInput | null;
	resourceId?: string | number | null;
	resourceIds?: readonly (string | number)[] | null;
	groupId?: string | number | null;
	originalStart?: TimeInput | null;
	data?: T;
}

/** Makes fields optional and nullable, as in a database row. */
type OrNull<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };

/** When and where an event takes place. */
export type Placement = Pick<
	TimelineEvent,
	'start' | 'end' | 'allDay' | 'resourceId' | 'resourceIds'
>;
