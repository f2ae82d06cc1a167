import { stageResources } from '../resource-days.js';

export const name = 'a day of 2,000 in 200 resources';
export const stage = () => stageResources({ view: 'day', count: 200, each: 10 });
