import { Calendar, DayGrid, Interaction, List, TimeGrid } from '@event-calendar/core';
import { mount } from 'svelte';

const options = {
	view: 'timeGridWeek',
	events: [{ title: 'Review', start: new Date(), end: new Date(Date.now() + 3_600_000) }],
	eventDidMount: ({ el }) => el.setAttribute('data-part', 'event')
};
const plugins = [TimeGrid, DayGrid, List, Interaction];
mount(Calendar, { target: document.body, props: { plugins, options } });
