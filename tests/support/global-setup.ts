import { buildPage } from '../../scripts/build-page.js';

/** Builds the harness page once for the run, and removes it afterwards. */
export default async function globalSetup() {
	const { folder, remove } = await buildPage(new URL('page', import.meta.url), { dev: true });
	process.env.DAYTIDE_HARNESS = folder;
	return remove;
}
