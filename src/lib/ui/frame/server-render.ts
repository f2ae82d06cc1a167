// Bundlers replace this file with `server-render.browser.ts`, by the `browser` field of package.json.
export { render } from 'svelte/server';
