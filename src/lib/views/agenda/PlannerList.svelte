<!-- @component The list that replaces the week planner on a phone. -->
<script lang="ts">
	import AgendaList from './AgendaList.svelte';
</script>

<AgendaList planner />
