import { stageResources } from '../resource-days.js';

export const name = 'a timeline of 2,000 resources';
export const stage = () => stageResources({ view: 'timeline', count: 2000, each: 3 });
