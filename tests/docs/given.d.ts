/// <reference types="@sveltejs/kit" />

// What the manual's examples leave to the reader's app. Names of the library must be imported.
import type { CalendarAdapter, DateRange, EventInput, TimelineEvent } from 'daytide';
import type { BookingManager } from 'daytide/booking';
import type { Pool } from 'pg';

declare global {
	const adapter: CalendarAdapter;
	const holidays: CalendarAdapter;
	const events: EventInput[];
	const data: { range: DateRange; events: EventInput[] };
	const file: File;
	const user: { id: string };
	const email: string;
	const pool: Pool;
	const bookings: BookingManager;
	const db: {
		eventsBetween(start: Date, end: Date, signal?: AbortSignal): Promise<EventInput[]>;
		update(id: string, patch: Partial<TimelineEvent>): Promise<EventInput>;
	};
	function userIdOf(request: Request): Promise<string | undefined>;
	function getToken(): Promise<string>;
}
