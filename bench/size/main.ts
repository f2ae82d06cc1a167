import { Calendar, createMemoryAdapter } from 'daytide';
import { mount } from 'svelte';

const adapter = createMemoryAdapter([{ title: 'Review', start: new Date() }]);
mount(Calendar, { target: document.body, props: { adapter } });
