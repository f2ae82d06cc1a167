// A browser gets these styles with each feature's code, so a server's HTML must bring them along.
// For a browser, bundlers replace this file with `server-styles.browser.ts`.
import type { FeatureName } from '../../engine/features.svelte.js';
import search from '../../features/search/search.css?inline';
import shading from '../../features/shading/shading.css?inline';
import eventRows from '../../ui/events/event-rows.css?inline';
import resourceHeading from '../../ui/grid/resource-heading.css?inline';
import agenda from '../../views/agenda/agenda.css?inline';
import month from '../../views/month/month.css?inline';
import resources from '../../views/planner/resources/resources.css?inline';

/** The CSS of the features that a server can draw. */
export const serverStyles: Partial<Record<FeatureName, string>> = {
	agenda: eventRows + agenda,
	month,
	resources: resourceHeading + resources,
	search,
	shading
};
