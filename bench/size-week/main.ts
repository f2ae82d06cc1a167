import { WeekGrid } from 'daytide';
import { mount } from 'svelte';

const events = [{ title: 'Review', start: new Date() }];
mount(WeekGrid, { target: document.body, props: { events } });
