<!-- @component A date picker under the toolbar's title, which takes the calendar to the day that is picked. -->
<script lang="ts">
	import { dayToIso } from '../core/day.js';
	import DatePicker from '../picker/DatePicker.svelte';
	import Popover from '../primitives/Popover.svelte';
	import { getStage } from '../stage/stage.svelte.js';

	let { anchor, onclose }: { anchor: HTMLElement; onclose: () => void } = $props();

	const stage = getStage();
	const { display, view } = stage.engine;

	function onpick(date: string | null): void {
		if (date) view.goTo(date);
		onclose();
	}
</script>

<Popover {anchor} label={display.labels.goToDate} {onclose}>
	<DatePicker
		inline
		embedded
		autofocus
		value={dayToIso(view.focus)}
		locale={display.formats.locale}
		dir={display.dir}
		labels={stage.props.labels}
		timezone={display.zone.name}
		now={stage.props.now}
		weekStartsOn={view.shape.firstWeekday}
		{onpick}
	/>
</Popover>
