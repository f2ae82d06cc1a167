// The entry of `widget/widget-booking.js`, which the build skips on a server and when loaded again.
import { mount, unmount } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import Booking from '../booking/form/Booking.svelte';
import type { BookingProps } from '../booking/form/props.js';
import { labelSetOf } from './label-sets.js';
import { adoptStyles } from './styles.js';

const NAMES = ['api', 'service', 'token', 'theme', 'locale', 'labels', 'timezone'] as const;

/** `<day-booking>`: each prop of the form is an attribute and a property. */
class DayBooking extends HTMLElement {
	static observedAttributes = NAMES;

	readonly #inputs = new SvelteMap<string, unknown>();
	readonly #root = this.attachShadow({ mode: 'open' });
	#form: object | undefined;

	static {
		for (const name of NAMES) {
			Object.defineProperty(this.prototype, name, {
				get(this: DayBooking): unknown {
					return this.#inputs.get(name);
				},
				set(this: DayBooking, value: unknown): void {
					this.#inputs.set(name, value);
				}
			});
		}
	}

	attributeChangedCallback(name: string, _: string | null, value: string | null): void {
		this.#inputs.set(name, value);
	}

	connectedCallback(): void {
		// A property that was set before the script loaded hides the accessor.
		for (const name of NAMES.filter((one) => Object.hasOwn(this, one))) {
			this.#inputs.set(name, Reflect.get(this, name));
			Reflect.deleteProperty(this, name);
		}
		// A script may go on to set `api`, which the first request must not miss.
		queueMicrotask(() => {
			if (!this.isConnected) return;
			adoptStyles(this.#root);
			this.#form ??= mount(Booking, { target: this.#root, props: this.#props() });
		});
	}

	disconnectedCallback(): void {
		if (this.#form) void unmount(this.#form);
		this.#form = undefined;
	}

	#props(): BookingProps {
		const text = (name: string): string | undefined =>
			String(this.#inputs.get(name) ?? '').trim() || undefined;
		const readers: Record<string, () => unknown> = {
			api: () => text('api') ?? '',
			labels: () => ({ ...labelSetOf(text('locale')), ...readLabels(this.#inputs.get('labels')) })
		};
		const getters = NAMES.map((name) => [
			name,
			{ get: readers[name] ?? (() => text(name)), enumerable: true }
		]);
		return Object.defineProperties({} as BookingProps, Object.fromEntries(getters));
	}
}

function readLabels(value: unknown): object | undefined {
	try {
		return typeof value === 'string' ? JSON.parse(value) : (value as object | undefined);
	} catch (error) {
		console.error('daytide: the labels of <day-booking> are not JSON', error);
	}
}

customElements.define('day-booking', DayBooking);
