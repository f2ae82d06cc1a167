<!-- @component An event's organizer and guests, with their replies. -->
<script lang="ts">
	import type { Participant } from '../../../core/event.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Button from '../../../ui/controls/Button.svelte';
	import Runs from './Runs.svelte';

	let { organizer, guests }: { organizer: Participant | undefined; guests: Participant[] } =
		$props();

	const SHOWN_AT_FIRST = 6;
	const { display } = getCalendarContext().engine;
	const { labels } = $derived(display);
	let showsAll = $state(false);
	const idOf = ({ email, name }: Participant): string | undefined => (email ?? name)?.toLowerCase();
	// Calendars often list the organizer among the guests too.
	const people = $derived(
		organizer ? [organizer, ...guests.filter((one) => idOf(one) !== idOf(organizer))] : guests
	);

	function noteOf(person: Participant): string {
		const { status } = person;
		if (person === organizer) return labels.organizer;
		return status === 'accepted' || status === 'declined' || status === 'tentative'
			? labels[status]
			: '';
	}

	// Encoding keeps an address from adding headers, such as `?bcc=`.
	const mailto = (email: string): string =>
		`mailto:${encodeURIComponent(email.toWellFormed()).replace('%40', '@')}`;
</script>

<div class="dt-people" role="list" aria-label={labels.guests}>
	{#each showsAll ? people : people.slice(0, SHOWN_AT_FIRST) as person, index (index)}
		{@const { name, email } = person}
		<div class="dt-person" role="listitem">
			<bdi class="dt-phrase">
				<Runs runs={[{ text: name ?? email!, href: email && mailto(email) }]} />
			</bdi>
			<span class="dt-reply">{noteOf(person)}</span>
		</div>
	{/each}
</div>
{#if people.length > SHOWN_AT_FIRST}
	<Button look="small" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
		{showsAll ? labels.showLess : labels.nMore(people.length - SHOWN_AT_FIRST)}
	</Button>
{/if}

<style>
	.dt-people {
		display: grid;
		gap: 4px;
	}
	.dt-person :global(.dt-link.dt-link.dt-link:not(:hover)) {
		color: inherit;
		text-decoration: none;
	}
	.dt-reply {
		margin-inline-start: 4px;
		color: var(--_text-2);
		font-size: 0.92em;
	}
</style>
