<script>
	import { deleteEvent, getEvents, saveEvent } from '../../lib/events.remote.js';
	import { shown } from '../../lib/shown.js';
	import { Calendar } from 'daytide';

	function oneventchange({ kind, event }) {
		if (kind === 'delete') return deleteEvent(event.id);
		return saveEvent({ id: kind === 'create' ? undefined : event.id, fields: event });
	}
</script>

<Calendar {...shown} events={await getEvents()} {oneventchange} />
