import { printSize } from './budget.js';
import { installPeers } from './contenders.js';
import { weighFirstLoad } from './first-load.js';
import { withPage } from './with-page.js';

installPeers();
for (const name of ['fullcalendar', 'event-calendar']) {
	await withPage(new URL(`peers/size-${name}`, import.meta.url), async (browser, origin) => {
		printSize(await weighFirstLoad(browser, origin), `a page with ${name}\n`);
	});
}
