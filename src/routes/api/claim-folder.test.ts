import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { claimFolder } from './claim-folder.js';

test('a folder is refused while its owner runs, and taken over once it has ended', () => {
	const folder = mkdtempSync(join(tmpdir(), 'daytide-claim-'));
	onTestFinished(() => rmSync(folder, { recursive: true }));
	const file = join(folder, 'owner.pid');

	writeFileSync(file, String(process.ppid));
	expect(() => claimFolder(folder)).toThrow(`in use by process ${process.ppid}`);

	writeFileSync(file, String(spawnSync(process.execPath, ['--version']).pid));
	claimFolder(folder);
	expect(readFileSync(file, 'utf8')).toBe(String(process.pid));
});
