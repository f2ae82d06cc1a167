export { default as Status } from './ActiveFilters.svelte';
export { default as Legend } from './Legend.svelte';
export { matcherFor } from './matcher.js';
export { default as Search } from './Search.svelte';
