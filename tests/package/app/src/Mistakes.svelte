<!-- Each use below has one mistake, which the package's types must catch. -->
<script lang="ts">
	import { Calendar, createMemoryAdapter } from 'daytide';
	import { parseTime } from 'daytide/core';

	const adapter = createMemoryAdapter([{ start: '2026-05-13', data: { seats: 4 } }]);
</script>

<Calendar {adapter} snapInterval="often" />
<Calendar {adapter} oneventclick={(event) => void event.data?.chairs} />
{parseTime('2:30 PM').hours}
