import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createRestAdapter } from '../../src/lib/core.js';
import { createHistoryStore, createPostgresLog } from '../../src/lib/history.js';
import { emptySchema, serverUrl } from '../support/databases.js';
import { serve } from '../support/served-handler.js';

const may = { start: new Date('2026-05-01Z'), end: new Date('2026-06-01Z') };

test.skipIf(!serverUrl)(
	"a client of one server hears another server's writes, also after LISTEN was cut",
	async () => {
		const { client, url, schema, close } = await emptySchema();
		const pools = [client, new pg.Pool({ connectionString: url })];
		const [writing, watching] = await Promise.all(
			pools.map(async (pool) =>
				serve({ adapter: createHistoryStore({ log: await createPostgresLog(pool) }) })
			)
		);
		const live = createRestAdapter({ baseUrl: '/api', live: true, fetch: watching.fetch });
		let titles;
		const stop = live.subscribe(
			async () => (titles = (await live.fetchEvents(may)).map(({ title }) => title))
		);
		const connections = `FROM pg_stat_activity WHERE application_name = '${schema}' AND state = 'idle' AND pid <> pg_backend_pid()`;
		onTestFinished(async () => {
			stop();
			await watching.adapter.close();
			await pools[1].end();
			await close();
		});
		const soon = (expected) =>
			vi.waitFor(() => expect(titles).toEqual(expected), { timeout: 30_000 });

		await soon([]);
		await writing.client.createEvent({ title: 'First', start: '2026-05-13' });
		await soon(['First']);

		for (const pool of pools) pool.on('error', () => {});
		await client.query(`SELECT pg_terminate_backend(pid, 5000) ${connections}`);
		await vi.waitFor(() =>
			writing.client.createEvent({ title: 'Second', start: '2026-05-14' }, { commandId: 'k' })
		);
		await soon(['First', 'Second']);
	}
);
