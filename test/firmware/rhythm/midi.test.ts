import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { GENERAL_MIDI_DRUMS } from '../../../roms/drums/general-midi.ts';
import { instrumentCode } from '../../../roms/drums/names.ts';
import { powerOn } from '../../support/player.ts';
import {
  BASS_DRUM,
  busiest,
  CHANNELS,
  CONGA,
  flood,
  isFromFlood,
  normalVolume,
  range,
  SNARE,
  tracksOfM,
} from './support.ts';

function drumsFor(bytes: string) {
  const rhythm = powerOn('rhythm');
  rhythm.send(bytes);
  return rhythm.drums;
}

const instrumentsOf = (drums) => drums.map(({ instrument }) => instrument);

test('each key from 35 to 81 on channel 10 sounds its drum once (Fig. M2)', () => {
  const drums = drumsFor(hexBytes(range(35, 81).flatMap((key) => [0x99, key, 127, 0x89, key, 64])));

  expect(instrumentsOf(drums)).toEqual(GENERAL_MIDI_DRUMS.map(([, sound]) => instrumentCode(sound)));
  expect(drums).toHaveLength(47);
});

test('velocity scales the volume, and 127 is as loud as the pad (step 194a)', () => {
  const drums = drumsFor(hexBytes(range(1, 127).flatMap((velocity) => [0x99, 38, velocity])));

  const volumes = range(1, 127).map((velocity) => Math.floor((normalVolume(SNARE) * (velocity + 1)) / 128));
  expect(drums.map(({ volume }) => volume)).toEqual(volumes);
});

test('a pad after a soft note has its full volume (step 180a)', () => {
  const rhythm = powerOn('rhythm');
  rhythm.send('99 26 10');
  rhythm.tap('PDS2');

  expect(rhythm.drums.at(-1)).toMatchObject({ channel: 1, volume: normalVolume(SNARE) });
});

test('notes are given channels as pads are (Fig. 12)', () => {
  // Seven long sounds, a short closed hat, the first again, and a ninth.
  const drums = drumsFor('99 31 7F 33 7F 35 7F 2A 7F 37 7F 51 7F 3A 7F 29 7F 31 7F 3F 7F');

  expect(drums.map(({ channel }) => channel)).toEqual([...CHANNELS, 1, 4]);
});

test('in program mode a note sounds and is not recorded (Fig. M2)', () => {
  const rhythm = powerOn('rhythm');
  rhythm.tap('PMS');
  rhythm.send('99 3F 7F');

  expect(instrumentsOf(rhythm.drums)).toEqual([CONGA]);
  expect(tracksOfM(rhythm)).toEqual([]);
});

test.each([
  ['velocity 0', '99 26 00'],
  ['a note-off', '89 26 40'],
  ['the other channels', hexBytes(range(0x90, 0x9f).flatMap((status) => (status === 0x99 ? [] : [status, 38, 127])))],
  ['the other keys', hexBytes([...range(0, 34), ...range(82, 127)].flatMap((key) => [0x99, key, 127]))],
  ['other messages on channel 10', 'A9 26 7F B9 26 7F 26 7F C9 26 26 D9 26 E9 26 7F'],
  ['data with no status', '26 7F 26 7F'],
  ['a note cut short', '99 26'],
  ['SysEx', '99 F0 26 7F 26 7F F7'],
  ['data after SysEx', '99 F0 01 F7 26 7F'],
  ['SysEx with no end', '99 F0 26 7F 26'],
  ['data after a system common message', '99 F2 26 7F 26 7F 99 F6 26 7F'],
])('nothing sounds for %s, and the next note does (Fig. M2)', (_, bytes) => {
  expect(instrumentsOf(drumsFor(`${bytes} 99 24 7F`))).toEqual([BASS_DRUM]);
});

test('running status plays each note, and survives velocity 0 and keys that are not drums (Fig. M2)', () => {
  expect(instrumentsOf(drumsFor('99 24 7F 24 00 26 7F 10 7F 3F 7F'))).toEqual([BASS_DRUM, SNARE, CONGA]);
});

test.each(range(0xf8, 0xff).map((byte) => hexBytes([byte])))(
  'the real-time byte %s disturbs no message (Fig. M2)',
  (byte) => {
    const drums = drumsFor(['99', '24', '7F', '26', '7F'].join(` ${byte} `));
    expect(drums).toMatchObject([BASS_DRUM, SNARE].map((code) => ({ instrument: code, volume: normalVolume(code) })));
  },
);

describe('MIDI at wire speed, while Carnival runs at 300 (Figs. M1 and M2)', () => {
  test.each(['timer', 'tempo', 'assign', 'count-up'])('loses no byte and no note, with truncate=%s', (truncate) => {
    const rhythm = busiest({ truncate });
    const sent = flood(rhythm, 3200);
    rhythm.wait(3300);

    expect(rhythm.eventsOf('overrun')).toEqual([]);
    expect(instrumentsOf(rhythm.drums.filter(isFromFlood))).toEqual(sent);
  });

  test.each(['timer', 'tempo', 'count-up'])('costs the rhythm no step, with truncate=%s', (truncate) => {
    const rhythm = busiest({ truncate });
    const [before] = rhythm.peek('TPCTR');
    flood(rhythm, 3200);
    // 132 steps of 25 ms.
    rhythm.wait(3300);

    expect(rhythm.peek('TPCTR')).toEqual([(before + 132) % 64]);
  });
});
