import { on } from 'svelte/events';
import { createSubscriber } from 'svelte/reactivity';
import type { CalendarLabels } from '../core/labels.js';

// A language's script, such as `widget-de.js`, may run before the widget's or after it.
const NAME = 'daytide.labels';
const followScripts = createSubscriber((update) => on(window, NAME, update));

/** The label set of a locale's language, if the page has loaded its script. */
export function labelSetOf(locale: string = ''): CalendarLabels | undefined {
	followScripts();
	const [language] = locale.toLowerCase().split(/[-_]/);
	return Reflect.get(globalThis, Symbol.for(`${NAME}.${language}`));
}
