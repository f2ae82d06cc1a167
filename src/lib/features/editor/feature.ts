import type { Feature } from '../../engine/features.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';
import type { EditorState } from './index.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		editor: EditorState<T>;
	}
}

/** Opens a dialog for a slot or an event, unless the app handles it. The dialog itself loads on first use. */
export const editor: Feature<CalendarContext> = {
	name: 'editor',
	need: ({ props }) => props.editor !== false && 'input',
	load: () => import('./index.svelte.js')
};
