import { Calendar } from 'fullcalendar';
import interaction from 'fullcalendar/interaction';
import classic from 'fullcalendar/themes/classic';
import resourceTimeline from 'fullcalendar-scheduler/resource-timeline';
import 'fullcalendar/skeleton.css';
import 'fullcalendar/themes/classic/theme.css';
import 'fullcalendar/themes/classic/palette.css';
import type { Mounted, Stage } from '../types.js';
import { drive } from './fullcalendar-driver.js';

export function mount(target: HTMLElement, stage: Stage): Mounted {
	return drive(Calendar, target, stage, {
		// The licence that FullCalendar offers for trials.
		schedulerLicenseKey: 'CC-Attribution-NonCommercial-NoDerivatives',
		plugins: [classic, interaction, resourceTimeline],
		initialView: 'resourceTimelineMonth',
		resources: stage.resources.map(({ id, label }) => ({ id, title: label })),
		virtualization: true
	});
}
