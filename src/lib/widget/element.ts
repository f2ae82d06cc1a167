import { mount, unmount, type Component } from 'svelte';
import Calendar from '../calendar/Calendar.svelte';
import type { Engine } from '../engine/engine.svelte.js';
import type { SharedProps } from '../ui/context/props.js';
import { afterSaves, isSaving } from './after-saves.svelte.js';
import { ATTRIBUTES, SPELLINGS } from './attributes.js';
import { Inputs } from './inputs.svelte.js';
import type { ExpiringAdapter } from './lazy-adapter.js';
import { propsOf } from './props.svelte.js';
import { adoptStyles } from './styles.js';

/** Defines `<day-calendar>`, unless this is a server or another script has done so. */
export function defineElement(): void {
	if (!globalThis.customElements || customElements.get('day-calendar')) return;
	// The platform's own properties, such as `dir`, already set their attribute.
	const properties = [...SPELLINGS.keys()].filter((name) => !(name in HTMLElement.prototype));

	class DayCalendar extends HTMLElement {
		static observedAttributes = ATTRIBUTES;

		readonly #inputs = new Inputs();
		readonly #root = this.attachShadow({ mode: 'open' });
		#calendar: { engine?: Engine } | undefined;

		static {
			for (const spelling of properties) {
				Object.defineProperty(this.prototype, spelling, {
					configurable: true,
					get(this: DayCalendar): unknown {
						return this.#inputs.get(SPELLINGS.get(spelling)!);
					},
					set(this: DayCalendar, value: unknown): void {
						this.#inputs.set(spelling, value);
					}
				});
			}
		}

		get engine(): Engine | undefined {
			// A script may ask right after it has added the element.
			this.#mount();
			return this.#calendar?.engine;
		}

		async refresh(): Promise<void> {
			const events = this.engine?.events;
			(events?.adapter as ExpiringAdapter | undefined)?.expire?.();
			await events?.refresh();
		}

		// Vue unsets a numeric property by assigning 0 and then removing an attribute that was never there.
		override removeAttribute(name: string): void {
			super.removeAttribute(name);
			if (SPELLINGS.has(name) && Reflect.get(this, name) === 0) this.#inputs.set(name, null);
		}

		attributeChangedCallback(attribute: string, _: string | null, value: string | null): void {
			this.#inputs.set(attribute, value);
		}

		connectedCallback(): void {
			// A property set before the script loaded hides the accessor, and wins over its attribute.
			for (const spelling of properties) {
				if (!Object.hasOwn(this, spelling)) continue;
				this.#inputs.set(spelling, Reflect.get(this, spelling));
				Reflect.deleteProperty(this, spelling);
			}
			// A script may go on to set `headers` or add listeners, which the first load must not miss.
			queueMicrotask(() => this.#mount());
		}

		disconnectedCallback(): void {
			const engine = this.#calendar?.engine;
			// A new calendar would know neither of the change nor of its failure.
			if (engine && isSaving(engine))
				return afterSaves(engine, () => this.isConnected || this.disconnectedCallback());
			if (this.#calendar) void unmount(this.#calendar);
			this.#calendar = undefined;
		}

		#mount(): void {
			if (!this.isConnected) return;
			adoptStyles(this.#root);
			if (this.#calendar) return;
			// A plugin or a listener may read `engine` while the calendar mounts.
			this.#calendar = {};
			this.#calendar = mount(Calendar as unknown as Component<SharedProps>, {
				target: this.#root,
				props: propsOf(this, this.#inputs)
			});
		}
	}

	customElements.define('day-calendar', DayCalendar);
}
