/// <reference types="@sveltejs/kit" />

// SvelteKit writes this declaration for each app.
declare module '$env/dynamic/private' {
	export const env: Record<string, string | undefined>;
}
