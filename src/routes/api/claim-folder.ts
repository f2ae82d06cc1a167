import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes a folder this process's own, or throws if another that is still running has it. */
export function claimFolder(folder: string): void {
	const file = join(folder, 'owner.pid');
	mkdirSync(folder, { recursive: true });
	if (existsSync(file)) {
		const owner = Number(readFileSync(file, 'utf8'));
		if (owner !== process.pid && isRunning(owner))
			throw new Error(
				`${folder} is in use by process ${owner}: stop that server, or set DAYTIDE_DATA_DIR to another folder. If it is no server, delete ${file}`
			);
		rmSync(file);
	}
	writeFileSync(file, String(process.pid), { flag: 'wx' });
	process.once('exit', () => rmSync(file, { force: true }));
}

function isRunning(pid: number): boolean {
	try {
		// Signal 0 only checks that the process exists.
		return pid > 0 && process.kill(pid, 0);
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'EPERM';
	}
}
