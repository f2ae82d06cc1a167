<script>
	import { deleteEvent, getEventsIn, saveEvent } from '../../lib/events.remote.js';
	import { shown } from '../../lib/shown.js';
	import { Calendar } from 'daytide';

	const adapter = {
		async fetchEvents({ start, end }) {
			const query = getEventsIn({ start, end });
			await query.refresh();
			return query;
		},
		createEvent: (fields) => saveEvent({ fields }),
		updateEvent: (id, fields) => saveEvent({ id, fields }),
		deleteEvent: (id) => deleteEvent(id)
	};
</script>

<Calendar {...shown} {adapter} />
