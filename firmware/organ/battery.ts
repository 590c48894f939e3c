import { counted } from '../../emulator/base/wording.ts';
import type { Battery } from '../../emulator/runtime/battery.ts';
import { CARD_RHYTHMS } from '../../roms/organ/rhythms.ts';
import { inBars } from '../../roms/organ/score/bars.ts';
import { decodeScore, recordedSize, SCORE_BYTES, withoutUseBit } from '../../roms/organ/score/bytes.ts';
import { previewOf, scoreIn } from '../../roms/organ/score/file.ts';

const [OFF, RECORD] = [0, 1];

export const organBattery: Battery = {
  about: 'your score',
  recall: 'Turn S14 to PLAY and press START to hear it.',
  layout: { PIM: SCORE_BYTES },
  withoutTraces: ({ PIM }) => ({ PIM: PIM.map(withoutUseBit) }),
  preview: ({ PIM }, { RHYTHM, TMN }) => previewOf({ bytes: [...PIM], rhythm: RHYTHM, tempo: TMN }),
  items: ({ PIM }) => decodeScore([...PIM]).map(({ address, size }) => PIM.subarray(address, address + size).join()),
  describe({ PIM }, { RHYTHM }): string {
    const { metre } = CARD_RHYTHMS[RHYTHM];
    const entries = decodeScore([...PIM]);
    const bars = inBars(entries, metre, () => false).filter(({ kind }) => kind === 'bar');
    return `${counted(bars.length, 'bar')} in ${metre}/4, ${counted(recordedSize([...PIM]), 'byte')}`;
  },
  finishRecording: (memory) => ({ PIM: Uint8Array.from(scoreIn(memory)) }),
  safeKnobs: (knobs) => (knobs.S14 === RECORD ? { ...knobs, S14: OFF } : knobs),
};
