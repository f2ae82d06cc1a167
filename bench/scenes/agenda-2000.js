import { stageList } from '../weeks.js';

export const stage = () => stageList('agenda', 2000);
