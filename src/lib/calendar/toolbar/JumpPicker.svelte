<!-- @component A date picker under the toolbar's title, which takes the calendar to the day that is picked. -->
<script lang="ts">
	import { dayToIso } from '../../core/day.js';
	import Panel from '../../picker/Panel.svelte';
	import { Picker } from '../../picker/picker.svelte.js';
	import Popover from '../../ui/controls/Popover.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { anchor, onclose }: { anchor: HTMLElement; onclose: () => void } = $props();

	const context = getCalendarContext();
	const { display, view } = context.engine;
	// The panel alone, so that a calendar does not carry the typed field and its reader of dates.
	const picker = new Picker({
		get value() {
			return dayToIso(view.focus);
		},
		get locale() {
			return display.formats.locale;
		},
		get dir() {
			return display.dir;
		},
		get labels() {
			return context.props.labels;
		},
		get timezone() {
			return display.zone.name;
		},
		get now() {
			return context.props.now;
		},
		get weekStartsOn() {
			return view.shape.firstWeekday;
		},
		onpick(date) {
			view.goTo(date as string);
			onclose();
		}
	});
</script>

<Popover {anchor} label={display.labels.goToDate} {onclose}>
	<div class="dt-jump-picker" data-part="picker"><Panel {picker} autofocus /></div>
</Popover>
