import { createSubscriber } from 'svelte/reactivity';
import { languageChanges } from '../../core/intl.js';
import { getLabels as labelsNow, type CalendarLabels } from '../../core/labels.js';

/** Makes the running effect follow `setLabels`, `resetLabels` and `setDefaultLocale`. */
export const followLanguage = /* @__PURE__ */ createSubscriber((update) =>
	languageChanges.add(update)
);

/** The English labels with those from `setLabels` over them; reactive. */
export function getLabels(): CalendarLabels {
	followLanguage();
	return labelsNow();
}
