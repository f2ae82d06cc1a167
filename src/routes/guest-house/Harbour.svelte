<script lang="ts">
	// A drawing in the page's colours; it takes no props.
</script>

<svg viewBox="0 0 340 170" aria-hidden="true">
	<circle cx="128" cy="106" r="46" fill="#f4b860" />
	<g fill="currentColor">
		<path opacity="0.25" d="M160 132c40-8 56-46 104-54s60-8 76-8v62z" />
		<path
			fill-rule="evenodd"
			d="M226 132V92l17-15 17 15v40zm12-34v10h10V98zM264 132V68l20-17 20 17v64zm14-56v12h12V76zm0 24v12h12v-12zM308 132V98l16-13 16 13v34z"
		/>
		<path d="M58 122h50l-9 10H66zM84 118V68l24 50zM80 118V82l-17 36z" />
	</g>
	<path fill="color-mix(in srgb, currentColor 9%, var(--page))" d="M0 132h340v38H0z" />
	<path
		fill="none"
		stroke="currentColor"
		stroke-linecap="round"
		stroke-width="2"
		opacity="0.4"
		d="M14 133h326M56 144h52m16 0h44m52 0h84M96 155h58m96 0h34"
	/>
</svg>

<style>
	svg {
		flex: none;
		align-self: end;
		inline-size: 340px;
		color: var(--primary);

		@media (width < 900px) {
			display: none;
		}
	}
</style>
