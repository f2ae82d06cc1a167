import { holdBudget } from './budget.js';
import { weighFirstLoad, weighIdlePage } from './first-load.js';
import { withPage } from './with-page.js';

await withPage(new URL('size', import.meta.url), async (browser, origin) => {
	holdBudget('a page with Calendar', await weighFirstLoad(browser, origin));
	holdBudget('the same page once idle', await weighIdlePage(browser, origin));
});

await withPage(new URL('size-week', import.meta.url), async (browser, origin) => {
	holdBudget('a read-only WeekGrid', await weighFirstLoad(browser, origin));
});
