import type { EngineHost } from '../../engine/engine.svelte.js';
import { Editing } from './editing.svelte.js';

export { default as Overlay } from './EditingOverlay.svelte';
export { default as Status } from './EditingStatus.svelte';

/** Starts editing in a calendar that can show the scope dialog. */
export function start<T>({ engine }: EngineHost<T>): Editing<T> {
	return new Editing(engine, true);
}
