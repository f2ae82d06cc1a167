declare module 'virtual:readme-example' {
	/** The README's first Svelte example, as highlighted HTML. */
	const html: string;
	export default html;
}
