<!-- @component A month to pick a day from, in the language and zone of the calendar around it. -->
<script lang="ts">
	import Panel from './Panel.svelte';
	import { Picker } from './picker.svelte.js';
	import Popover from '../ui/controls/Popover.svelte';
	import { getCalendarContext } from '../ui/context/context.js';

	interface Props {
		anchor: HTMLElement;
		label: string;
		/** An ISO date. */
		value: string | null;
		min?: string;
		max?: string;
		onpick: (date: string) => void;
		onclose: () => void;
	}

	let { anchor, label, value, min, max, onpick, onclose }: Props = $props();

	const context = getCalendarContext();
	const { display, view } = context.engine;
	// Only the panel is used, so that a calendar does not load the text field and its date parser.
	const picker = new Picker({
		get value() {
			return value;
		},
		get min() {
			return min;
		},
		get max() {
			return max;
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
			onpick(date as string);
			onclose();
		}
	});
</script>

<Popover {anchor} {label} {onclose}>
	<div class="dt-jump-picker" data-part="picker"><Panel {picker} autofocus /></div>
</Popover>
