<!-- @component The agenda of `defaultViews`. It draws nothing until its code has loaded. -->
<script lang="ts">
	import { getCalendarContext } from '../../ui/context/context.js';

	const { features } = getCalendarContext().engine;
	const View = $derived(features.get('agenda')?.AgendaList);
</script>

<View />
