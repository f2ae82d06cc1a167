import { Calendar } from 'fullcalendar-newest';
import dayGrid from 'fullcalendar-newest/daygrid';
import interaction from 'fullcalendar-newest/interaction';
import classic from 'fullcalendar-newest/themes/classic';
import timeGrid from 'fullcalendar-newest/timegrid';
import 'fullcalendar-newest/skeleton.css';
import 'fullcalendar-newest/themes/classic/theme.css';
import 'fullcalendar-newest/themes/classic/palette.css';
import type { Mounted, Stage } from '../types.js';
import { drive } from './fullcalendar-driver.js';

export function mount(target: HTMLElement, stage: Stage): Mounted {
	return drive(Calendar, target, stage, {
		plugins: [classic, interaction, dayGrid, timeGrid],
		initialView: stage.view === 'month' ? 'dayGridMonth' : 'timeGridWeek'
	});
}
