import { hex } from '../../emulator/base/hex.ts';
import { COMMON_SIZE, OPERATOR_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { encodeVoice } from './encode-voice.ts';
import type { Voice } from './voice.ts';

function dataLine(bytes: Uint8Array, comment: string): string {
  return `        db      ${Array.from(bytes, (byte) => `$${hex(byte, 2)}`).join(',')} ; ${comment}`;
}

/** A voice's tone parameters, as commented lines of assembly. */
export function voiceSource(voice: Voice): string[] {
  const bytes = encodeVoice(voice);
  return [
    dataLine(bytes.subarray(0, COMMON_SIZE), 'the whole voice'),
    ...voice.operators.map((_, index) => {
      const start = COMMON_SIZE + index * OPERATOR_SIZE;
      return dataLine(bytes.subarray(start, start + OPERATOR_SIZE), `operator ${index + 1}`);
    }),
  ];
}
