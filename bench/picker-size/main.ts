import { DatePicker } from 'daytide';
import { mount } from 'svelte';

mount(DatePicker, { target: document.body });
