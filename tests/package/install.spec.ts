import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publint } from 'publint';
import { filesOf, serve } from '../../scripts/serve.js';
import { expect, test } from '../support/test.js';
import { createApp, createAppFromGit, packTarball, run } from './new-app.js';

const SOURCES = {
	'npm pack': async (app: string) => createApp(app, await packTarball()),
	'a git URL': createAppFromGit
};

for (const [name, create] of Object.entries(SOURCES)) {
	test.describe(`installed from ${name}`, () => {
		let app: string;

		test.beforeAll(() => create((app = mkdtempSync(join(tmpdir(), 'daytide-app-')))));
		test.afterAll(() => rmSync(app, { recursive: true, force: true }));

		test("the README's example builds and shows events", async ({ page }) => {
			await run(app, 'npx', '--no', 'vite', 'build');
			const server = await serve(filesOf(join(app, 'dist')));
			try {
				await page.goto(server.origin);
				await expect(page.locator('[data-part="day"]')).toHaveCount(7);
				await expect(page.locator('[data-part="event"]').first()).toBeVisible();
			} finally {
				await server.close();
			}
		});

		test("types accept the README's example and catch mistakes", async () => {
			const args = ['--no', '--', 'svelte-check', '--output', 'machine'];
			const report = await run(app, 'npx', ...args).catch(String);
			expect(report.match(/ (ERROR|WARNING) .*/g), report).toEqual([
				expect.stringMatching(/Mistakes.svelte.*'string' is not assignable to type 'number/),
				expect.stringMatching(/Mistakes.svelte.*'chairs' does not exist/),
				expect.stringMatching(/Mistakes.svelte.*'hours' does not exist/)
			]);
		});

		test('the package holds the library and no tests', () => {
			const files = readdirSync(join(app, 'node_modules/daytide'), { recursive: true });
			expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'dist/index.d.ts']));
			expect(files.filter((file) => /\.(test|spec)\.|^(src|tests)\b/.test(`${file}`))).toEqual([]);
		});
	});
}

test('publint finds no fault', async () => {
	const tarball = new Uint8Array(readFileSync(await packTarball())).buffer;
	const { messages } = await publint({ pack: { tarball } });
	// It suggests export conditions, but those cannot swap a file that is imported by a relative path.
	expect(messages.map(({ code }) => code)).toEqual(['USE_EXPORTS_OR_IMPORTS_BROWSER']);
});
