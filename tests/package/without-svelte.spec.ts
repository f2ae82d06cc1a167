import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesOf, serve } from '../../scripts/serve.js';
import { expect, test } from '../support/test.js';
import { codeBlock, install, packTarball, pinned, run } from './new-app.js';

const FRAMEWORKS = ['react@19', 'react-dom@19', '@types/react@19', 'vue@3'];
const FILES = {
	'index.html': '<div id="root"></div><script type="module" src="main.jsx"></script>',
	'main.jsx': `
		import { StrictMode } from 'react';
		import { createRoot } from 'react-dom/client';
		import { Month } from './Month.tsx';
		createRoot(document.getElementById('root')).render(<StrictMode><Month /></StrictMode>);`,
	'mistake.ts': `
		import { createCalendar } from 'daytide/headless';
		createCalendar<{ seats: number }>({ events: [] }).getState().cells[0][0].events[0].data?.chairs;`
};

test.describe('the examples of docs/headless.md, without Svelte', () => {
	let app: string;
	const node = async (script: string) =>
		(await run(app, process.execPath, '--input-type=module', '-e', script)).trim().split(/\r?\n/);

	test.beforeAll(async () => {
		app = mkdtempSync(join(tmpdir(), 'daytide-app-'));
		await install(app, await packTarball(), ...FRAMEWORKS, pinned('vite'), pinned('typescript'));
		expect(existsSync(join(app, 'node_modules/svelte'))).toBe(false);
		const examples = {
			'Month.tsx': codeBlock('docs/headless.md', 'tsx'),
			'use-calendar.ts': codeBlock('docs/headless.md', 'ts')
		};
		for (const [name, text] of Object.entries({ ...FILES, ...examples })) {
			writeFileSync(join(app, name), text);
		}
	});
	test.afterAll(() => rmSync(app, { recursive: true, force: true }));

	test('the Node example runs, and exits by itself', async () => {
		expect(await node(codeBlock('docs/headless.md', 'js'))).toEqual([
			'1 -> 2 events',
			'Wed May 13 2026 Yoga',
			'Thu May 14 2026 Lunch'
		]);
	});

	test('the engine loads by itself, and shares errors and the locale with daytide/core', async () => {
		const printed = await node(`
				import * as core from 'daytide/core';
				import * as headless from 'daytide/headless';
				const { fetchEvents, createEvent } = core.createMemoryAdapter([{ start: '2026-06-13T10:00+02:00' }]);
				const adapter = core.withCache({ fetchEvents, createEvent }, { name: 'node' });
				const calendar = headless.createCalendar({ adapter, initialDate: '2026-05-01', view: 'month' });
				const next = (select) => new Promise((done) => calendar.subscribeToSelector(select, done));
				calendar.view.next();
				console.log((await next((state) => state.events))[0].end.toISOString());
				setTimeout(() => core.setDefaultLocale('de'));
				console.log(await next((state) => state.title));
				console.log(await calendar.events.add({ start: 'soon' }).catch((error) => String(error instanceof core.EventInputError)));
				console.log(headless.createViewState({ initialDate: '2026-05-01', view: 'month' }).title);`);
		expect(printed).toEqual(['2026-06-13T09:00:00.000Z', 'Juni 2026', 'true', 'Mai 2026']);
	});

	test('the types stand alone, and the Vue example follows the calendar', async () => {
		const flags =
			'--pretty false --strict --jsx react-jsx --module nodenext --target es2022 --outDir out';
		const files = ['Month.tsx', 'use-calendar.ts', 'mistake.ts'];
		const args = ['node_modules/typescript/bin/tsc', ...flags.split(' '), ...files];
		const report = await run(app, process.execPath, ...args).catch(String);
		expect(report.match(/^.*error TS.*/gm), report).toEqual([
			expect.stringMatching(/mistake.ts.*'chairs' does not exist/)
		]);
		const printed = await node(`
				import { effectScope, watchSyncEffect } from 'vue';
				import { useCalendar } from './out/use-calendar.js';
				const scope = effectScope();
				const { calendar, state } = scope.run(() =>
					useCalendar({ events: [], view: 'month', initialDate: '2026-05-13', refreshInterval: 1000 }));
				watchSyncEffect(() => console.log(state.value.title));
				calendar.view.next();
				setTimeout(() => scope.stop());`);
		expect([...new Set(printed)]).toEqual(['May 2026', 'June 2026']);
	});

	test('the React example shows, adds and navigates', async ({ page }) => {
		await run(app, 'npx', '--no', 'vite', 'build');
		const server = await serve(filesOf(join(app, 'dist')));
		try {
			await page.goto(server.origin);
			await expect(page.getByRole('cell', { name: '13 Yoga' })).toBeVisible();
			await page.getByRole('button', { name: '20' }).click();
			await expect(page.getByRole('cell', { name: '20 Busy' })).toBeVisible();
			await page.getByRole('button', { name: 'Next' }).click();
			await expect(page.getByRole('heading')).toHaveText('June 2026');
			await expect(page.getByText('Yoga')).toHaveCount(0);
		} finally {
			await server.close();
		}
	});
});
