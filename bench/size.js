import { holdBudget } from './budget.js';
import { weighFirstLoad } from './first-load.js';
import { withPage } from './with-page.js';

await withPage(new URL('size', import.meta.url), async (browser, origin) => {
	holdBudget('a page with Calendar', await weighFirstLoad(browser, origin));
});
