import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { BASSES } from './bank/basses.ts';
import { BELLS } from './bank/bells.ts';
import { BRASS } from './bank/brass.ts';
import { KEYBOARDS } from './bank/keyboards.ts';
import { ORGANS } from './bank/organs.ts';
import { PLUCKED_AND_SYNTHETIC } from './bank/plucked-and-synthetic.ts';
import { STRINGS } from './bank/strings.ts';
import { WOODWIND } from './bank/woodwind.ts';
import { voiceSource } from './encode-voice.ts';
import type { Voice } from './voice.ts';

/** Tone n is `VOICE_BANK[n - 1]`. */
export const VOICE_BANK: readonly Voice[] = [
  KEYBOARDS,
  ORGANS,
  STRINGS,
  BRASS,
  WOODWIND,
  BASSES,
  BELLS,
  PLUCKED_AND_SYNTHETIC,
].flat();

/** Assembly for an instrument that has the whole bank. */
export function voiceBankSource(): string {
  return [
    '; The bank of voices. Tone n starts at TPMEM + (n - 1) * VOICE_SIZE.',
    "; Select a channel at TONE_CHANNEL, then send a voice's bytes to TONE_DATA.",
    '',
    `VOICE_SIZE      equ     ${TONE_SIZE}`,
    `VOICE_COUNT     equ     ${VOICE_BANK.length}`,
    '',
    'TPMEM:',
    ...VOICE_BANK.flatMap((voice, index) => [`; Tone ${index + 1}: ${voice.name}`, ...voiceSource(voice), '']),
  ].join('\n');
}
