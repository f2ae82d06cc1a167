import { stageWeeks } from '../weeks.js';

export const name = 'a week of 200, among 50,000';
export const stage = () => stageWeeks({ perWeek: 200, before: 124, after: 125 });
