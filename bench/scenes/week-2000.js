import { stageWeeks } from '../weeks.js';

export const name = 'a week of 2,000';
export const stage = () => stageWeeks({ perWeek: 2000 });
