import { createCalendar, createSelection, type CalendarEngine } from 'daytide';
import { render } from 'svelte/server';
import { countingAdapter, counts, setUp, type Scene } from './scene.js';

let timers = 0;
for (const name of ['setTimeout', 'setInterval'] as const) {
	const start = globalThis[name] as (...parts: unknown[]) => unknown;
	Object.assign(globalThis, { [name]: (...parts: unknown[]) => (timers++, start(...parts)) });
}

/** Drives the engine with no component, as a `load` function might. */
async function drive({ now, stored = [] }: Scene): Promise<string> {
	const adapter = countingAdapter(stored);
	const engine = createCalendar({ adapter, now: () => new Date(now), refreshInterval: 1000 });
	const titles = ({ cells }: CalendarEngine) =>
		cells.flat().flatMap(({ events }) => events.map(({ title }) => title));
	const first = titles(engine);
	engine.view.next();
	await engine.events.refresh();
	await engine.events.add({ title: 'Added', start: engine.view.range.start });
	const selection = createSelection();
	selection.toggle('a');
	return JSON.stringify([first, titles(engine), selection.ids]);
}

const bodies: string[] = [];
for (const scene of JSON.parse(process.argv[2]) as Scene[]) {
	if (scene.component === 'createCalendar') bodies.push(await drive(scene));
	else {
		const { component, props } = setUp(scene);
		bodies.push(render(component, { props }).body);
	}
}
process.stdout.write(JSON.stringify({ bodies, timers, ...counts }));
