import type { Battery } from '../../emulator/runtime/battery.ts';
import { SCORE_BYTES, withoutUseBit } from '../../roms/organ/score/bytes.ts';
import { previewOf } from '../../roms/organ/score/file.ts';

export const organBattery: Battery = {
  about: 'your score',
  recall: 'Turn S14 to PLAY and press START to hear it.',
  layout: { PIM: SCORE_BYTES },
  withoutTraces: ({ PIM }) => ({ PIM: PIM.map(withoutUseBit) }),
  preview: ({ PIM }, { RHYTHM, TMN }) => previewOf({ bytes: [...PIM], rhythm: RHYTHM, tempo: TMN }),
};
