import { Calendar } from 'fullcalendar-newest';
import dayGrid from 'fullcalendar-newest/daygrid';
import interaction from 'fullcalendar-newest/interaction';
import list from 'fullcalendar-newest/list';
import classic from 'fullcalendar-newest/themes/classic';
import timeGrid from 'fullcalendar-newest/timegrid';
import 'fullcalendar-newest/skeleton.css';
import 'fullcalendar-newest/themes/classic/theme.css';
import 'fullcalendar-newest/themes/classic/palette.css';

new Calendar(document.body, {
	plugins: [classic, interaction, dayGrid, timeGrid, list],
	initialView: 'timeGridWeek',
	events: [{ title: 'Review', start: new Date() }],
	eventDidMount: ({ el }) => el.setAttribute('data-part', 'event')
}).render();
