import { centreOf } from '../../stores.js';
import { visitorOf } from '../../visitor.js';
import type { RequestHandler } from './$types.js';

/** Lets the public book the sports centre's courts. */
export const fallback: RequestHandler = (event) => centreOf(visitorOf(event)).guests(event.request);
