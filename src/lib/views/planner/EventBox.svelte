<!-- @component An event in a day column, with as many lines of text as its box has room for. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import type { Box } from '../../layout/day-boxes.js';
	import EventBlock from '../../primitives/EventBlock.svelte';
	import Tags from '../../primitives/Tags.svelte';
	import { getStage } from '../../stage/stage.svelte.js';
	import { timesOf, titleOf } from '../../stage/wording.js';
	import { boxPlace } from './box-place.js';

	interface Props {
		box: Box<TimelineEvent>;
		/** The column's height in pixels. */
		length: number;
		/** The column's width in pixels. */
		width: number;
		draft?: boolean;
	}

	let { box, length, width, draft }: Props = $props();

	const LINE = 15;
	const TALL_LINES = 5;
	const stage = getStage();
	const { display } = stage.engine;

	const text = $derived.by(() => {
		const { event, top, bottom } = box;
		const lines = Math.floor((bottom - top - 5) / LINE);
		const pixels = width * box.width;
		const title = titleOf(event, display);
		const times = pixels < 44 ? '' : timesOf(event, display);
		if (lines < 2) {
			const start = display.formats.time(display.zone.minuteOf(+event.start), true);
			return {
				title,
				inline: draft || pixels > 220 ? times : times && start,
				small: bottom - top < 18
			};
		}
		const notes = pixels < 44 ? [] : [event.subtitle, event.location].filter(Boolean);
		const tags = lines > 2 && pixels >= 44 && event.tags?.length ? event.tags : undefined;
		// Notes that get no line of their own follow the time on its line.
		const room = lines - 2 - (tags ? 1 : 0);
		const details = [[times, ...notes.slice(room)].join(' · '), ...notes.slice(0, room)].filter(
			Boolean
		);
		const titleLines = pixels < 44 ? 1 : Math.min(lines - details.length - (tags ? 1 : 0), 3);
		// Only so many boxes of this size fit in a grid, however many events it has.
		const sticks = lines >= TALL_LINES && pixels >= 44;
		return { title, details: details.join('\n'), tags, titleLines, sticks };
	});
</script>

{#snippet plain()}
	<span class="dt-box-title" data-lines={text.titleLines ?? (text.small ? 'small' : 'one')}>
		{text.title}{#if text.inline}<span class="dt-box-inline">{text.inline}</span>{/if}
	</span>{#if text.details}<span class="dt-box-details">
			{text.details}
		</span>{/if}{#if text.tags}<Tags tags={text.tags} />{/if}
{/snippet}

{#snippet sticky()}
	<span class="dt-box-sticky" style:top="{stage.headHeight + 3}px">{@render plain()}</span>
{/snippet}

<!-- Choosing the snippet spares ordinary boxes a wrapper and a block. -->
<EventBlock
	event={box.event}
	shape="box"
	place={boxPlace(box, length)}
	starts={box.starts}
	ends={box.ends}
	{draft}
	children={text.sticks ? sticky : plain}
/>

<style>
	.dt-box-sticky {
		position: sticky;
		display: block;

		@media print {
			position: static;
		}
	}
	.dt-box-title {
		display: block;
		margin-top: 3px;
		overflow: clip;
		font-weight: 600;
		text-overflow: ellipsis;
	}
	.dt-box-title[data-lines='one'] {
		margin-top: 2px;
	}
	.dt-box-title[data-lines='small'] {
		margin-top: 0;
		font-size: 11px;
		line-height: 13px;
	}
	.dt-box-title:is([data-lines='2'], [data-lines='3']) {
		max-height: 30px;
		white-space: normal;
	}
	.dt-box-title[data-lines='3'] {
		max-height: 45px;
	}
	.dt-box-inline,
	.dt-box-details {
		font-size: 11px;
		font-weight: 400;
	}
	.dt-box-inline {
		margin-inline-start: 5px;
		unicode-bidi: isolate;
	}
	.dt-box-details {
		display: block;
		overflow: clip;
		text-overflow: ellipsis;
		white-space: pre;
	}
</style>
