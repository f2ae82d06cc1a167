<!-- @component Stands for the agendas in `defaultViews`, and draws nothing until its code has arrived. -->
<script lang="ts">
	import { getCalendarContext } from '../../ui/context/context.js';

	const { features } = getCalendarContext().engine;
	const View = $derived(features.get('agenda')?.AgendaList);
</script>

<View />
