import type { CalendarAdapter } from '../core/adapter.js';
import type { Inputs } from './inputs.svelte.js';
import { lazyAdapter } from './lazy-adapter.js';
import { sourceAdapter } from './source-adapter.js';

/** The adapter for the first source that an element has. Without one, the calendar shows `events`. */
export function adapterOf(inputs: Inputs): CalendarAdapter | undefined {
	const adapter = inputs.get('adapter');
	if (adapter) return adapter;
	const sources = inputs.get('sources');
	if (!sources) return sourceAdapter((name) => inputs.get(name));

	const shared = {
		headers: inputs.get('headers'),
		live: inputs.get('live'),
		mondayStart: inputs.get('mondayStart'),
		refreshInterval: inputs.get('refreshInterval')
	};
	return lazyAdapter(
		async () => (await import('./combine-sources.js')).combineSources(sources, shared),
		sources.some((source) => source?.api)
	);
}
