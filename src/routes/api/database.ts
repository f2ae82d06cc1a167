import { env } from '$env/dynamic/private';
import { createPostgresLog, type EventLog, type PostgresClient } from 'daytide/history';
import { resolve } from 'node:path';
import { claimFolder } from './claim-folder.js';

// A hot reload runs this module again, and a second PGlite on one folder would corrupt it.
const kept = globalThis as { daytideDatabase?: Promise<PostgresClient> };
let log: Promise<EventLog> | undefined;

/** The demo's database, which opens on first use; after a failure the next call tries again. */
export function openDatabase(): Promise<PostgresClient> {
	return (kept.daytideDatabase ??= connect().catch((error: unknown) => {
		kept.daytideDatabase = undefined;
		throw error;
	}));
}

/** The event log in that database. */
export function openLog(): Promise<EventLog> {
	return (log ??= openDatabase()
		.then(createPostgresLog)
		.catch((error: unknown) => {
			log = undefined;
			throw error;
		}));
}

function connect(): Promise<PostgresClient> {
	return env.DATABASE_URL
		? openPool(env.DATABASE_URL)
		: openFolder(resolve(env.DAYTIDE_DATA_DIR || '.data'));
}

async function openPool(connectionString: string): Promise<PostgresClient> {
	const { Pool } = await unbundled<typeof import('pg')>('pg');
	const pool = new Pool({ connectionString, connectionTimeoutMillis: 10_000 });
	pool.on('error', console.error);
	process.once('sveltekit:shutdown', () => pool.end());
	return pool;
}

async function openFolder(folder: string): Promise<PostgresClient> {
	claimFolder(folder);
	const { PGlite } = await unbundled<typeof import('@electric-sql/pglite')>('@electric-sql/pglite');
	const { btree_gist } = await unbundled<typeof import('@electric-sql/pglite/contrib/btree_gist')>(
		'@electric-sql/pglite/contrib/btree_gist'
	);
	const database = await PGlite.create(resolve(folder, 'pglite'), { extensions: { btree_gist } });
	process.once('sveltekit:shutdown', () => database.close());
	return database;
}

// The build must leave drivers in node_modules, where PGlite finds its WebAssembly.
function unbundled<Module>(name: string): Promise<Module> {
	return import(/* @vite-ignore */ name);
}
