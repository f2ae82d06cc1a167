import { createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createApp, h, reactive } from 'vue';
import { Timetable } from './timetable.js';

const clicked = [];
const onclick = (event) => {
	event.preventDefault();
	clicked.push(event.detail.id);
};

function startReact() {
	const root = hydrateRoot(document.querySelector('main'), createElement(Timetable, { onclick }));
	return (props) => root.render(createElement(Timetable, { onclick, ...props }));
}

function startVue(initial) {
	const props = reactive(initial);
	createApp(() => h('day-calendar', { ...props, onEventclick: onclick })).mount('main');
	return (changed) => void Object.assign(props, changed);
}

Object.assign(window, { clicked, startReact, startVue });
