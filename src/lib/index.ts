export { auto, bare, indigo, midnight, neutral, parchment, presets } from './theme/presets.js';
export type { PresetName } from './theme/presets.js';
export type { AutoThemeOptions } from './theme/theme.svelte.js';
