// The entry of `widget/widget-ical.js`, which `ical-file.ts` loads.
export { createICalAdapter } from '../ical/adapter.js';
