import { mount, unmount, type Component } from 'svelte';
import Calendar, { type CalendarProps } from '../calendar/Calendar.svelte';
import type { Engine } from '../engine/engine.svelte.js';
import { afterSaves, isSaving } from './after-saves.svelte.js';
import { ATTRIBUTES, SPELLINGS } from './attributes.js';
import { Inputs } from './inputs.svelte.js';
import { propsOf } from './props.svelte.js';
import { adoptStyles } from './styles.js';

/** Makes the class of `<day-calendar>`. */
export function createElementClass(): CustomElementConstructor {
	// The platform's own properties, such as `dir`, already set their attribute.
	const properties = [...SPELLINGS].filter(([spelling]) => !(spelling in HTMLElement.prototype));

	return class DayCalendar extends HTMLElement {
		static observedAttributes = ATTRIBUTES;

		readonly #inputs = new Inputs();
		readonly #root = this.attachShadow({ mode: 'open' });
		#calendar: { engine?: Engine } | undefined;

		static {
			for (const [spelling, name] of properties) {
				Object.defineProperty(this.prototype, spelling, {
					configurable: true,
					get(this: DayCalendar): unknown {
						return this.#inputs.get(name);
					},
					set(this: DayCalendar, value: unknown): void {
						this.#inputs.set(name, value);
					}
				});
			}
		}

		attributeChangedCallback(attribute: string, _: string | null, value: string | null): void {
			this.#inputs.set(SPELLINGS.get(attribute)!, value);
		}

		connectedCallback(): void {
			// A property set before the script loaded hides the accessor, and wins over its attribute.
			for (const [spelling, name] of properties) {
				if (!Object.hasOwn(this, spelling)) continue;
				this.#inputs.set(name, Reflect.get(this, spelling));
				Reflect.deleteProperty(this, spelling);
			}
			// A script may go on to set `headers` or add listeners, which the first load must not miss.
			queueMicrotask(() => {
				if (!this.isConnected) return;
				adoptStyles(this.#root);
				if (this.#calendar) return;
				const props = propsOf(this, this.#inputs);
				this.#calendar = mount(Calendar as Component<CalendarProps>, { target: this.#root, props });
			});
		}

		disconnectedCallback(): void {
			const engine = this.#calendar?.engine;
			// A new calendar would know neither of the change nor of its failure.
			if (engine && isSaving(engine))
				return afterSaves(engine, () => this.isConnected || this.disconnectedCallback());
			if (this.#calendar) void unmount(this.#calendar);
			this.#calendar = undefined;
		}
	};
}
