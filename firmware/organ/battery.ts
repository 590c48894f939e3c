import type { Battery } from '../../emulator/runtime/battery.ts';
import { SCORE_BYTES, withoutUseBit } from '../../roms/organ/score/bytes.ts';
import { auditionOf } from '../../roms/organ/score/file.ts';

export const organBattery: Battery = {
  about: 'your score',
  recall: 'Turn S14 to PLAY and press START to hear it.',
  layout: { PIM: SCORE_BYTES },
  withoutTraces: ({ PIM }) => ({ PIM: PIM.map(withoutUseBit) }),
  audition: ({ PIM }, { RHYTHM, TMN }) => auditionOf({ bytes: [...PIM], rhythm: RHYTHM, tempo: TMN }),
};
