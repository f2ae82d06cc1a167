export { createCalDavAdapter } from '../../src/lib/caldav.js';
export { expandEvents } from '../../src/lib/core.js';
export { parseICal } from '../../src/lib/ical.js';
