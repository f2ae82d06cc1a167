// The entry of `widget/widget-ical.js`, which `ical-file.ts` loads.
import { createICalAdapter } from '../ical/adapter.js';

Reflect.set(globalThis, Symbol.for('daytide.ical'), createICalAdapter);
