import { gzipSync } from 'node:zlib';
import { builtWidget, widgetFolder } from '../scripts/built-widget.js';
import { launchChromium } from '../scripts/chromium.js';
import { filesOf, serve } from '../scripts/serve.js';
import { holdBudget } from './budget.js';
import { weighFirstLoad } from './first-load.js';

const EVENTS = JSON.stringify([{ id: 'a', title: 'Review', start: new Date() }]);
const PAGES = {
	'day-calendar.js': `events='${EVENTS}'`,
	'day-calendar.js with api': 'api="/api"'
};

const files = filesOf(await widgetFolder());
const server = await serve((request, response) => {
	if (request.url.startsWith('/api/')) return response.end(EVENTS);
	const attributes = PAGES[decodeURIComponent(request.url.slice(2))];
	if (!attributes) return files(request, response);
	response.setHeader('content-type', 'text/html');
	response.end(`<!doctype html><script type="module" src="/day-calendar.js"></script>
		<day-calendar ${attributes} editable></day-calendar>`);
});
const browser = await launchChromium();
try {
	for (const name of Object.keys(PAGES))
		holdBudget(name, await weighFirstLoad(browser, `${server.origin}/?${name}`));
} finally {
	await browser.close();
	await server.close();
}

holdBudget('widget.js', gzipSync(await builtWidget()).length);
