// A server must draw a calendar in one go, so it imports every feature statically. For a browser,
// bundlers replace this file with `bundled.browser.ts`, by the `browser` field of package.json.
import type { FeatureName } from '../../engine/features.svelte.js';
import * as availability from '../../features/availability/index.svelte.js';
import * as editing from '../../features/editing/index.js';
import * as editor from '../../features/editor/index.svelte.js';
import * as gestures from '../../features/gestures/index.svelte.js';
import * as recurrence from '../../features/recurrence/index.js';
import * as routing from '../../features/routing/routing.svelte.js';
import * as saving from '../../features/saving/commit-queue.svelte.js';
import * as search from '../../features/search/index.js';
import * as shading from '../../features/shading/index.js';
import * as validation from '../../features/validation/index.js';
import * as agenda from '../../views/agenda/index.js';
import * as month from '../../views/month/index.js';
import * as resources from '../../views/planner/resources/index.js';

/** The feature modules that are imported statically. */
export const bundled: Partial<Record<FeatureName, object>> = {
	agenda,
	availability,
	editing,
	editor,
	gestures,
	month,
	recurrence,
	resources,
	routing,
	saving,
	search,
	shading,
	validation
};
