import type { Battery } from '../common/battery.ts';
import { SCORE_BYTES } from './score-bytes.ts';
import { auditionOf } from './score-file.ts';

export const organBattery: Battery = {
  about: 'your score',
  layout: { PIM: SCORE_BYTES },
  audition: ({ PIM }, { RHYTHM, TMN }) => auditionOf({ bytes: [...PIM], rhythm: RHYTHM, tempo: TMN }),
};
