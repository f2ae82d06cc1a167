import type { Locator, Page } from '@playwright/test';
import type { MountOptions, Props } from './page/harness.svelte.js';

type Harness = Window['harness'];

/** Props, or a function that makes them in the page, where it sees no variable of the test. */
export type PropsSource<Data> =
	| Props
	| ((daytide: Harness['daytide'], log: Harness['log'], data: Data) => Props | Promise<Props>);

export interface Point {
	x: number;
	y: number;
}

/** A point of the viewport, or the middle of an element. */
export type Place = Point | Promise<Point> | Locator;

async function boxOf(locator: Locator) {
	await locator.waitFor();
	const box = await locator.boundingBox();
	if (!box) throw new Error(`${locator} is not drawn.`);
	return box;
}

export async function pointAt(place: Place): Promise<Point> {
	if (!('boundingBox' in place)) return place;
	const { x, y, width, height } = await boxOf(place);
	return { x: x + width / 2, y: y + height / 2 };
}

/** Mounts a component in the harness page, and finds its parts by their public styling hooks. */
export class CalendarDriver {
	constructor(
		readonly page: Page,
		readonly origin: string
	) {}

	/** Opens the harness page with nothing mounted; `mount` does so when needed. */
	async open() {
		if (!this.page.url().startsWith(this.origin)) await this.page.goto(this.origin);
	}

	async mount<Data>(
		source: PropsSource<Data> = {},
		{ data, ...options }: MountOptions & { data?: Data } = {}
	) {
		await this.open();
		const props = await this.#propsInPage(source, data);
		await props.evaluate((props, options) => window.harness.show(props, options), options);
		await this.settle();
	}

	async set<Data>(source: PropsSource<Data>, data?: Data) {
		const props = await this.#propsInPage(source, data);
		await props.evaluate((props) => window.harness.set(props));
		await this.settle();
	}

	unmount() {
		return this.page.evaluate(() => window.harness.remove());
	}

	/** The present value of a prop, for those that bind. */
	prop(name: string) {
		return this.page.evaluate((name) => window.harness.props[name], name);
	}

	/** The arguments of each call so far to the callback `log(name)`. */
	calls(name: string) {
		return this.page.evaluate((name) => window.harness.calls[name] ?? [], name);
	}

	/** Waits until what has changed is laid out and painted. */
	async settle() {
		await this.page.evaluate(
			() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
		);
	}

	part(name: string) {
		return this.page.locator(`[data-part="${name}"]`);
	}

	/** Every piece of an event. */
	event(id: string) {
		return this.page.locator(`[data-part="event"][data-event-id=${JSON.stringify(id)}]`);
	}

	day(date: string) {
		return this.page.locator(`[data-part="day"][data-date="${date}"]`);
	}

	/** Where a time lies in the middle of a planner's column, as it is scrolled now. */
	async point(date: string, time: string, [from, to]: readonly number[] = [0, 24]): Promise<Point> {
		const [hour, minute] = time.split(':').map(Number);
		const { x, y, width, height } = await boxOf(this.day(date));
		return { x: x + width / 2, y: y + (height * (hour + minute / 60 - from)) / (to - from) };
	}

	/** Drags with the mouse; with `release: false` the button stays down. */
	async drag(from: Place, to: Place, { release = true, steps = 6 } = {}) {
		const [start, end] = await Promise.all([pointAt(from), pointAt(to)]);
		const { mouse } = this.page;
		await mouse.move(start.x, start.y);
		await mouse.down();
		await mouse.move(end.x, end.y, { steps });
		if (release) await mouse.up();
		await this.settle();
	}

	async #propsInPage<Data>(source: PropsSource<Data>, data?: Data) {
		if (typeof source !== 'function') return this.page.evaluateHandle((props) => props, source);
		return this.page.evaluateHandle(
			({ code, data }): Props =>
				new Function(`return ${code}`)()(window.harness.daytide, window.harness.log, data),
			{ code: String(source), data }
		);
	}
}
