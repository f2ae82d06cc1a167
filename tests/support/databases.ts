import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { generateId } from '../../src/lib/core/id.js';

/** The real PostgreSQL that scripts/with-postgres.sh provides, if any. */
export const serverUrl = process.env.TEST_DATABASE_URL;

/** A pool on an empty schema of the real server; `url` leads other processes to the same one. */
export async function emptySchema() {
	const schema = `test_${generateId()}`;
	const address = new URL(serverUrl!);
	address.searchParams.set('options', `-c search_path=${schema}`);
	address.searchParams.set('application_name', schema);
	const pool = new pg.Pool({ connectionString: address.href });
	await pool.query(`CREATE SCHEMA ${schema}`);
	async function close() {
		await pool.query(`DROP SCHEMA ${schema} CASCADE`);
		await pool.end();
	}
	return { client: pool, url: address.href, schema, close };
}

/** An empty database: on the real server if there is one, else in PGlite. */
export async function emptyDatabase() {
	if (serverUrl) return emptySchema();
	const client = await PGlite.create();
	return { client, close: () => client.close() };
}
