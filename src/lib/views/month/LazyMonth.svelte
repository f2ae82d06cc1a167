<!-- @component The month view in `defaultViews`. It renders nothing until its code has loaded. -->
<script lang="ts">
	import { getCalendarContext } from '../../ui/context/context.js';

	const { features } = getCalendarContext().engine;
	const View = $derived(features.get('month')?.Month);
</script>

<View />
