import { mount } from 'svelte';
import { createHistoryStore, createIndexedDbLog } from '../../../src/lib/history.js';
import { Calendar, noOverlap } from '../../../src/lib/index.js';

const store = createHistoryStore({ log: createIndexedDbLog('tabs'), rules: [noOverlap] });
Object.assign(window, { store });
mount(Calendar, { target: document.body, props: { adapter: store } });
