export { default as AgendaList } from './AgendaList.svelte';
export { default as PlannerList } from './PlannerList.svelte';
