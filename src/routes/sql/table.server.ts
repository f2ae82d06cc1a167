import type { EventInput } from 'daytide';
import { openDatabase } from '../api/database.js';

// The database itself refuses a double booking, however many servers write to it.
const SCHEMA = `DO $$ BEGIN
	CREATE EXTENSION IF NOT EXISTS btree_gist;
	CREATE TABLE IF NOT EXISTS appointments (
		id serial PRIMARY KEY,
		owner text NOT NULL,
		title varchar(200) NOT NULL,
		phone varchar(40),
		starts_at timestamptz NOT NULL,
		ends_at timestamptz NOT NULL,
		all_day boolean NOT NULL,
		CHECK (starts_at < ends_at AND starts_at > '1900-01-01' AND ends_at < '9999-01-01'),
		EXCLUDE USING gist (owner WITH =, tstzrange(starts_at, ends_at) WITH &&) WHERE (NOT all_day)
	);
END $$`;

/** A row of the table. An all-day appointment runs from one UTC midnight to another. */
interface Appointment {
	id: number;
	title: string;
	phone: string | null;
	starts_at: Date;
	ends_at: Date;
	all_day: boolean;
}

let hasTable = false;

/** Runs a query, and gives the rows that it returns as events. */
export async function query(sql: string, values: unknown[]): Promise<EventInput[]> {
	const database = await openDatabase();
	hasTable ||= !!(await database.query(SCHEMA));
	const { rows } = await database.query(sql, values);
	return (rows as Appointment[]).map(toEvent);
}

function toEvent({ id, title, phone, starts_at, ends_at, all_day }: Appointment): EventInput {
	// A date with no time makes an all-day event, which is on that day in every zone.
	const [start, end] = [starts_at, ends_at].map((time) =>
		all_day ? time.toISOString().slice(0, 10) : time
	);
	return { id, title, start, end, data: phone ? { phone } : undefined };
}
