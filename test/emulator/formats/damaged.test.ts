import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { gunzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { resume } from '../../../emulator/board/save-state.ts';
import { parseCondition } from '../../../emulator/debug/symbols/expression.ts';
import { readMidiFile } from '../../../emulator/formats/midi/reader.ts';
import { readRomImage } from '../../../emulator/formats/rom/image.ts';
import { toIntelHex } from '../../../emulator/formats/rom/intel-hex.ts';
import { toBase64Url } from '../../../emulator/formats/storage/base64url.ts';
import { writeContainer } from '../../../emulator/formats/storage/container.ts';
import { LINK, MEMORY_FILE, STATE_FILE } from '../../../emulator/formats/storage/kinds.ts';
import { readLink, splitLink } from '../../../emulator/formats/storage/link.ts';
import { readMemoryFile } from '../../../emulator/formats/storage/memory-file.ts';
import { readStateFile } from '../../../emulator/formats/storage/state-file.ts';
import { wavHeader } from '../../../emulator/formats/wav/writer.ts';
import { parseVectorCase } from '../../../emulator/formats/z80-vectors/reader.ts';
import { REGISTER_NAMES } from '../../../emulator/z80/register-file.ts';
import { runVector } from '../../../emulator/z80/vectors.ts';
import { rhythm } from '../../../firmware/rhythm/instrument.ts';
import { rhythmWiring } from '../../../firmware/rhythm/wiring.ts';
import { sampleWav } from '../../../roms/drums/sampler.ts';
import { drumSong } from '../../panel-ui/drum-song.ts';
import { debugging } from '../../support/debugging.ts';
import { TYPED_FORMATS } from './samples.ts';
import { damaged, SEED } from './support.ts';

const RUNS = Number(process.env.RUNS ?? 300);
const BODY_AT = 30;
const fixture = (name: string) => readFileSync(`test/release/fixtures/${name}`);
const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const { wiring, battery } = rhythm;
const debug = debugging('1s end');
const link = fixture('rhythm-1.link');

const readMemory = (bytes) => readMemoryFile(bytes, 'a', 'rhythm', battery.layout);
const followLink = (packed) => readLink(packed, 'a', wiring, battery.layout);
const runState = (bytes) => {
  const state = readStateFile(bytes, 'a', rhythmWiring);
  const machine = resume(state);
  machine.schedule(state.script);
  machine.runUntil(machine.now + 20_000);
};

function expectReadOrRefused(read: () => unknown) {
  try {
    read();
    return 'read';
  } catch (error) {
    if (!['InputError', 'DebugError'].includes(error.name)) throw error;
    expect(error.message).toMatch(/^\P{C}{5,400}$/u);
    return 'refused';
  }
}

test.each([
  ...TYPED_FORMATS.map(({ format, text, read }) => [format, Buffer.from(text), read]),
  ['MIDI file', drumSong(10, [36, 38, 42], 4), (bytes) => readMidiFile(bytes, 'a.mid')],
  [
    'Intel HEX file',
    Buffer.from(toIntelHex(Uint8Array.of(1, 2, 3), 16)),
    (bytes) => readRomImage(bytes, 'a.hex', 0x8000),
  ],
  ['WAV file', Buffer.concat([wavHeader(8), Buffer.from('a short sound...')]), (bytes) => sampleWav(bytes, 'a.wav')],
  [
    'Z80 test case',
    Buffer.from(
      JSON.stringify({
        name: 'a',
        initial: { ...Object.fromEntries(REGISTER_NAMES.map((name) => [name, 1])), ram: [[1, 219]] },
        ports: [[1, 2, 'r']],
      }),
    ),
    (bytes) => runVector(parseVectorCase(asText(bytes), 'a', 1)),
  ],
  [
    'condition',
    Buffer.from('TCTR(ACH) > 10h && !(a == 2 * [hl])'),
    (bytes) => parseCondition(asText(bytes), debug.symbols)(debug.machine),
  ],
  ['memory file', fixture('rhythm-1.memory'), readMemory],
  ['link', link, (bytes) => followLink(splitLink(asText(bytes))?.packed ?? '')],
])('a damaged %s is read, or refused in a clean line', (_, sample, read) => {
  const outcomes = fc
    .sample(damaged(sample), { seed: SEED, numRuns: RUNS })
    .map((bytes) => expectReadOrRefused(() => read(bytes)));

  expect(expectReadOrRefused(() => read(sample))).toBe('read');
  expect(outcomes).toContain('refused');
});

function pathsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return [path];
  return [
    path,
    ...Object.entries(value)
      .slice(0, 40)
      .flatMap(([key, inner]) => (Number(key) > 1 ? [] : pathsIn(inner, [...path, key]))),
  ];
}

// A checksum stops chance damage at the door. These get past it, as a file that was made by hand would.
test.each([
  [MEMORY_FILE, fixture('rhythm-1.memory'), readMemory],
  [LINK, Buffer.from(splitLink(`${link}`).packed, 'base64url'), (bytes) => followLink(toBase64Url(bytes))],
  [STATE_FILE, fixture('rhythm-1.state'), runState],
])('a $name with one wrong field is read, or refused in a clean line', (kind, sample, read) => {
  const whole = JSON.parse(asText(gunzipSync(sample.subarray(BODY_AT))));
  const contents = JSON.stringify(
    kind === STATE_FILE
      ? { ...whole, waves: whole.waves.slice(0, 2048), symbols: {}, steps: [], program: 'fb18fd' }
      : whole,
  );
  const wrong = fc.constantFrom(
    undefined,
    null,
    -1,
    0,
    1,
    0.5,
    255,
    2 ** 31 - 1,
    2 ** 53,
    '',
    '00',
    'ff'.repeat(600),
    '\x1B[2J',
    true,
    [],
    {},
    [0],
  );
  const faults = fc.tuple(fc.constantFrom(...pathsIn(JSON.parse(contents)).slice(1)), wrong);
  const outcomes = fc.sample(faults, { seed: SEED, numRuns: RUNS }).map(([path, value]) => {
    const changed = JSON.parse(contents);
    path.slice(0, -1).reduce((object, key) => object[key], changed)[path.at(-1)] = value;
    return expectReadOrRefused(() => read(writeContainer(kind, changed, 'test')));
  });

  expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']));
});
