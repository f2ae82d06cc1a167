import type { Feature } from '../../engine/features.svelte.js';
import { availability } from '../../features/availability/feature.js';
import { editing } from '../../features/editing/feature.js';
import { gestures } from '../../features/gestures/feature.js';
import { recurrence } from '../../features/recurrence/feature.js';
import { refresh } from '../../features/refresh/feature.svelte.js';
import { routing } from '../../features/routing/feature.js';
import { saving } from '../../features/saving/feature.js';
import { search } from '../../features/search/feature.js';
import { shading } from '../../features/shading/feature.js';
import { validation } from '../../features/validation/feature.js';
import { resources } from '../../views/planner/resources/feature.js';
import { bundled } from './bundled.js';
import { serverStyles } from './server-styles.js';

/** Returns the features that every view needs, followed by `more`. */
export function viewFeatures(...more: Feature[]): Feature[] {
	const features: Feature[] = [
		routing,
		recurrence,
		search,
		availability,
		resources,
		shading,
		validation,
		saving,
		editing,
		gestures,
		refresh,
		...more
	];
	for (const feature of features) {
		feature.module ??= bundled[feature.name];
		feature.styles = serverStyles[feature.name];
	}
	return features;
}
