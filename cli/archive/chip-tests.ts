/** Writes to each tone generator with no CPU, and the samples that come of them. They reach what no firmware does. */

import { hex } from '../../emulator/base/hex.ts';
import { portAddress } from '../../emulator/board/address-map.ts';
import { Board } from '../../emulator/board/board.ts';
import { FRAME_T_STATES, fromSeconds } from '../../emulator/chips/clock.ts';
import { FORMULAS } from '../../emulator/chips/fm/tables.ts';
import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { wavHeader } from '../../emulator/formats/wav/writer.ts';
import { seededRandom } from '../../roms/drums/arithmetic.ts';
import { encodeVoice } from '../../roms/voices/encode-voice.ts';
import { VOICE_BANK } from '../../roms/voices/voice-bank.ts';
import type { Tree } from './tree.ts';

const LENGTH = fromSeconds(4);
const HALT = 0x76;
const HALT_T_STATES = 4;
const LONGEST_PAUSE = fromSeconds(0.03);
const LONGEST_GAP = 40;

type Write = readonly [port: string, value: number];
/** A whole number from 0 up to `count`. */
type Draw = (count: number) => number;
/** The nth group of writes that come close together. */
type Burst = (draw: Draw, n: number) => Write[];

/** Every sound in turn, with codes that count round. */
const drumBurst: Burst = (draw, n) => [
  ['RHYTHM_CH', draw(256)],
  ['RHYTHM_ICODE', n & 0xff],
  ['RHYTHM_VLM', draw(256)],
  ['RHYTHM_KON', draw(8) === 0 ? 2 : 1],
];

/** Every voice in turn, with some parameters at random; then changes to notes that sound. */
const toneBurst: Burst = (draw, n) => {
  const channel: Write = ['TONE_CHANNEL', draw(18)];
  if (n % 4 !== 0) {
    const changes: Write[][] = [
      [['TONE_COMMAND', draw(256)]],
      [['TONE_COMMAND', 0]],
      [
        ['TONE_INDEX', draw(TONE_SIZE + 2)],
        ['TONE_DATA', draw(256)],
        ['TONE_DATA', draw(256)],
      ],
      [
        ['TONE_BEND_RANGE', draw(256)],
        ['TONE_BEND_LOW', draw(256)],
        ['TONE_BEND_HIGH', draw(256)],
      ],
      [[draw(2) ? 'TONE_LEVEL' : 'TONE_VOLUME', 0x40 | draw(256)]],
    ];
    return [channel, ...changes[draw(changes.length)]];
  }
  const voice = encodeVoice(VOICE_BANK[(n / 4) % VOICE_BANK.length]);
  return [
    channel,
    ['TONE_COMMAND', 2 + draw(2)],
    ...Array.from(voice, (byte): Write => ['TONE_DATA', draw(12) === 0 ? draw(256) : byte]),
    ['TONE_KEY', draw(256)],
    ['TONE_VELOCITY', draw(256)],
    ['TONE_COMMAND', 1],
  ];
};

export function chipTests(waves: Uint8Array): Tree {
  return { ...chipTest('rhythm', drumBurst, waves), ...chipTest('keyboard', toneBurst, waves) };
}

function chipTest(generator: string, burst: Burst, waves: Uint8Array): Tree {
  const name = `${generator}-tone-generator`;
  const random = seededRandom(name);
  const draw: Draw = (count) => Math.floor(random() * count);
  const board = new Board(
    { name, switches: [], knobs: [], leds: [], options: [] },
    { program: Uint8Array.of(HALT), waves },
    {},
  );
  const sound: Uint8Array[] = [wavHeader(LENGTH / FRAME_T_STATES)];
  board.probes.attach({ samples: (samples) => sound.push(new Uint8Array(samples.slice().buffer)) });

  const lines: string[] = [];
  for (let t = 0, n = 0; t < LENGTH - 2 * LONGEST_PAUSE; t += draw(LONGEST_PAUSE), n++) {
    for (const [port, value] of burst(draw, n)) {
      t += HALT_T_STATES + draw(LONGEST_GAP);
      board.runUntil(t - HALT_T_STATES);
      board.output(portAddress(port), value, t);
      lines.push(`${t} ${hex(portAddress(port), 2)} ${hex(value, 2)}\n`);
    }
  }
  board.runUntil(LENGTH);
  return { [`${name}.writes.txt`]: lines.join(''), [`${name}.wav`]: Buffer.concat(sound) };
}

/** The keyboard tone generator's tables, so that no rounding need be trusted. */
export function toneTables(): Tree {
  const { logSine, exponent, frequency, rate, velocity } = FORMULAS;
  const tables = { LOG_SINE: logSine, EXPONENT: exponent, FREQUENCY: frequency, RATE: rate, LOG_VELOCITY: velocity };
  return Object.fromEntries(
    Object.entries(tables).map(([name, { length, exact }]) => [
      `${name}.txt`,
      Array.from({ length }, (_, i) => `${Math.round(exact(i))}\n`).join(''),
    ]),
  );
}
