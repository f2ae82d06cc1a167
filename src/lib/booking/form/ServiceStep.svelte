<!-- @component The choice of a service. -->
<script lang="ts">
	import type { StepProps } from './step-props.js';

	const { flow, display }: StepProps = $props();
</script>

<h2 class="dt-step-title" tabindex="-1">{display.labels.chooseService}</h2>
<div class="dt-services">
	{#each flow.services ?? [] as service (service.id)}
		<button
			class="dt-action dt-service"
			type="button"
			data-part="booking-service"
			onclick={() => flow.chooseService(service)}
		>
			<strong class="dt-name">{service.label}</strong>
			{#if service.duration}<span class="dt-quiet">
					{display.formats.duration(service.duration)}
				</span>{/if}
			{#if service.description}<span class="dt-quiet dt-about">{service.description}</span>{/if}
		</button>
	{/each}
</div>

<style>
	.dt-services {
		display: grid;
		gap: 8px;
	}
	.dt-services .dt-action.dt-service {
		grid-template-columns: minmax(0, 1fr) auto;
		gap: 2px 16px;
		padding: 14px 16px;
		font-weight: 400;
		overflow-wrap: anywhere;
		text-align: start;
	}
	.dt-name {
		font-weight: 600;
	}
	.dt-about {
		grid-column: 1 / -1;
	}
</style>
