import { stageMonths } from '../months.js';

export const name = 'a month of 2,000';
export const stage = () => stageMonths(2000);
