import { fork } from 'node:child_process';
import { once } from 'node:events';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildPage } from '../../scripts/build-page.js';
import { emptySchema, serverUrl } from '../support/databases.js';

describe.skipIf(!serverUrl)(
	'100 bookings of one slot from four processes, on a plain table',
	() => {
		let serverFile;
		beforeAll(async () => {
			const { folder, remove } = await buildPage(new URL('.', import.meta.url), {
				ssr: 'guarded-server.ts'
			});
			serverFile = `${folder}/server.mjs`;
			return remove;
		}, 120_000);

		async function book(mode) {
			const { client, url, close } = await emptySchema();
			await client.query(
				'CREATE TABLE bookings (id serial, title text, starts_at timestamptz, ends_at timestamptz)'
			);
			const servers = [0, 1, 2, 3].map(() => fork(serverFile, [mode, url], { execArgv: [] }));
			onTestFinished(async () => {
				for (const server of servers) server.kill('SIGKILL');
				await close();
			});
			const replies = () => Promise.all(servers.map((server) => once(server, 'message')));
			await replies();
			for (const server of servers) server.send('go');
			const outcomes = (await replies()).flatMap(([list]) => list).sort();
			return { outcomes, rows: (await client.query('SELECT id FROM bookings')).rowCount };
		}

		test('give exactly one with a lock', async () => {
			const { outcomes, rows } = await book('locked');
			expect(outcomes).toEqual([...Array(99).fill('RuleViolationError'), 'booked']);
			expect(rows).toBe(1);
		});

		test('give several without one, which shows that the processes do race', async () => {
			expect((await book('open')).rows).toBeGreaterThan(1);
		});
	}
);
