<script>
	let { data } = $props();
</script>

<h1>{data.place}: {data.titles.join(', ')}</h1>
