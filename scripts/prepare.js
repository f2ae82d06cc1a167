// Makes `dist` and `widget`. npm runs this on every install and pack, and twice when it installs
// from Git, so the result is cached until the sources change.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { cachedBuild } from './build-cache.js';
import { widgetFolder } from './built-widget.js';

const dist = await cachedBuild('dist', ['svelte.config.js'], async (folder) => {
	execSync('npm run package', { stdio: 'inherit' });
	cpSync('dist', folder, { recursive: true });
});

for (const [target, source] of Object.entries({ dist, widget: await widgetFolder() })) {
	rmSync(target, { recursive: true, force: true });
	cpSync(source, target, { recursive: true });
}
