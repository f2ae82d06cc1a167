import { stageMonths } from '../months.js';

export const name = 'a month of 200';
export const stage = () => stageMonths(200);
