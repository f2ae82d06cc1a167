import { newerFormat } from './log.js';

/** What a log needs of a `pg` pool or of PGlite. */
export interface PostgresClient {
	query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** The newest layout of the tables that this release knows. */
export const TABLE_FORMAT = 1;

// One statement is one transaction on any client; the lock makes servers that start together take turns.
// The order matters: only a plain CREATE TABLE refreshes what a waiting connection knows of the tables.
// An entry is text, because jsonb refuses NUL and lone surrogates.
const CREATE = `DO $$ BEGIN
	PERFORM pg_advisory_xact_lock(hashtext('daytide_format'));
	CREATE TABLE IF NOT EXISTS daytide_entries (
		stream text COLLATE "C" NOT NULL,
		version bigint NOT NULL,
		entry text NOT NULL,
		PRIMARY KEY (stream, version)
	);
	CREATE TABLE IF NOT EXISTS daytide_format AS SELECT 1 AS version;
END $$`;

/** Creates the tables unless they are there, so that a role without that right can still start. */
export async function migrate(client: PostgresClient): Promise<void> {
	const found = await client.query(`SELECT 1 WHERE to_regclass('daytide_format') IS NOT NULL`);
	if (!found.rows.length) await client.query(CREATE);
	const { rows } = await client.query('SELECT max(version) AS format FROM daytide_format');
	refuseNewerTables(rows[0]);
}

/** Throws if a row's `format` is that of a later release. */
export function refuseNewerTables(row: unknown): void {
	const format = Number((row as { format: unknown }).format);
	if (format > TABLE_FORMAT) throw newerFormat('The table daytide_entries', TABLE_FORMAT);
}
