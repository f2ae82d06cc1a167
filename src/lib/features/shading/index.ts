export { default as Buffers } from './Buffers.svelte';
export { default as Shading } from './Shading.svelte';
