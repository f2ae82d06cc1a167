/** A browser only hydrates the server's HTML, so it does without Svelte's server code. */
export const render = undefined;
