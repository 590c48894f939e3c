import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../../emulator/base/hex.ts';
import { isMidiFile, readMidiFile } from '../../../../emulator/formats/midi/reader.ts';
import { damaged, expectPlayableOrRefused, MS, refusal, SEED } from '../support.ts';

const END = '00 FF 2F 00';
/** One beat of key 60. At 96 ticks a beat, 60h is half a second. */
const NOTE = '00 90 3C 40  60 80 3C 00';
const NOTE_PLAYED = ['0: 90 3C 40', '500: 80 3C 00'];
const SLOW_TEMPO = 'FF 51 03 0F 42 40';

const bytes = (hex: string) => Buffer.from(hex.replace(/\s/g, ''), 'hex');
const join = (...parts: (Uint8Array | string)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function chunk(name: string, body: Uint8Array, length = body.length) {
  return join(name, bytes(length.toString(16).padStart(8, '0')), body);
}

function riffChunk(name: string, body: Uint8Array) {
  return join(name, bytes(body.length.toString(16).padStart(8, '0')).reverse(), body, '\0'.repeat(body.length % 2));
}

const header = (tracks: number, format = 1, division = '0060') =>
  chunk('MThd', bytes(`000${format} 000${tracks} ${division}`));
const track = (events: string, length?: number) => chunk('MTrk', bytes(events), length);
const song = (...tracks: string[]) => join(header(tracks.length), ...tracks.map((events) => track(events)));

const read = (file: Uint8Array) => readMidiFile(file, 'a.mid');
const milliseconds = (t: number) => t / MS - 100;
function played(file: Uint8Array) {
  return read(file).actions.map(
    (action) => action.kind === 'midi' && `${milliseconds(action.t)}: ${hexBytes(action.bytes)}`,
  );
}

test('time zero is at 100 ms, and the end is that of the longest track', () => {
  expect(read(song(`${NOTE} ${END}`, '81 40 FF 2F 00'))).toEqual({
    actions: [
      { t: 100 * MS, kind: 'midi', bytes: [0x90, 0x3c, 0x40] },
      { t: 600 * MS, kind: 'midi', bytes: [0x80, 0x3c, 0x00] },
    ],
    end: 1100 * MS,
    stopsAtEnd: false,
    settings: {},
  });
});

describe('time', () => {
  test('a tempo change in a later track governs them all', () => {
    const file = song(`${NOTE} 60 C0 05 ${END}`, `60 ${SLOW_TEMPO} ${END}`);
    expect(played(file)).toEqual([...NOTE_PLAYED, '1500: C0 05']);
  });

  test('in format 2 the tracks play in turn, each with its own tempo', () => {
    const file = join(header(2, 2), track(`00 ${SLOW_TEMPO} ${NOTE} ${END}`), track(`${NOTE} ${END}`));
    expect(played(file)).toEqual(['0: 90 3C 40', '1000: 80 3C 00', '1000: 90 3C 40', '1500: 80 3C 00']);
  });

  test.each([
    ['24 frames of 4 ticks', 'E8 04', 1000],
    ['25 frames of 40 ticks', 'E7 28', 96],
    ['29.97 frames of 80 ticks', 'E3 50', 40.04],
    ['30 frames of 80 ticks', 'E2 50', 40],
  ])('SMPTE time at %s ignores the tempo', (_, division, length) => {
    const file = join(header(1, 0, division), track(`00 ${SLOW_TEMPO} ${NOTE} ${END}`));
    expect(milliseconds(read(file).end)).toBeCloseTo(length, 6);
  });

  test('210,000 ticks that are no whole number of T-states gather no error', () => {
    const file = join(header(1, 0, '0007'), track(`00 D0 00 ${'01 00'.repeat(210_000)} ${END}`));
    expect(milliseconds(read(file).end)).toBe(30_000 * 500);
  });
});

test.each([
  ['running status', '00 90 3C 40 00 FF 01 01 41 00 3E 40', ['90 3C 40', '90 3E 40']],
  ['short messages', '00 C1 05 00 D1 40 00 E1 00 40', ['C1 05', 'D1 40', 'E1 00 40']],
  ['system messages', '00 F8 00 F2 01 02 00 F3 01', ['F8', 'F2 01 02', 'F3 01']],
  ['SysEx', '00 F0 03 43 10 F7', ['F0 43 10 F7']],
  ['SysEx in packets', '00 F0 01 43 00 F7 01 F8 10 F7 01 10 10 F7 02 4C F7', ['F0 43 10 4C F7', 'F8']],
  ['unfinished SysEx', '00 F0 02 43 10', ['F0 43 10 F7']],
  ['a SysEx checksum of 80h', '00 F0 03 41 80 F7', ['F0 41 00 F7']],
  ['escapes', '00 F7 02 F3 01 00 F7 01 3C 00 F7 00', ['F3 01']],
])('each action is a whole message: %s', (_, events, messages) => {
  expect(played(song(`${events} ${END}`))).toEqual(messages.map((message) => `0: ${message}`));
});

const WHOLE = song(END, `${NOTE} ${END}`);
const RMID = riffChunk('RIFF', join('RMID', riffChunk('DISP', join('odd')), riffChunk('data', WHOLE), 'LIST'));

test.each([
  ['an RMID wrapper', RMID],
  ['a MacBinary wrapper', join(new Uint8Array(128), WHOLE, new Uint8Array(30))],
  ['no end-of-track marks', song('', NOTE)],
  ['no mark, then a newline', join(song(NOTE), '\r\n')],
  ['no mark, though the length counts it', join(header(2), track(NOTE, 12), track(END))],
  ['a mark before the notes', song(`${END} ${NOTE} ${END}`)],
  ['padding after the mark', song(`${NOTE} ${END} 00 00 00 00 00 00 00 00`)],
  ['junk after the last track', join(WHOLE, '\n<!-- MTrk served in 2 ms -->')],
  ['padding between tracks', join(header(2), track(END), '\0\0\0', track(`${NOTE} ${END}`))],
  ['an unknown chunk that holds a track', join(header(1), chunk('XFIH', track(END)), track(`${NOTE} ${END}`))],
  ['a longer header', join(chunk('MThd', bytes('0000 0001 0060 0000')), track(`${NOTE} ${END}`))],
  ['an uncounted track', join(header(1), track(END), track(`${NOTE} ${END}`))],
  ['a track length too long', join(header(2), track(`${NOTE} ${END}`, 999), track(END, 999))],
  ['a track length too short', join(header(2), track(END, 0), track(`${NOTE} ${END}`, 4))],
])('a file plays with %s', (_, file) => {
  expect(isMidiFile(file)).toBe(true);
  expect(played(file)).toEqual(NOTE_PLAYED);
  expect(read(file).warnings).toBeUndefined();
});

test.each([
  [join(WHOLE, WHOLE), 'byte 46: warning: a second MIDI file starts here'],
  [join(WHOLE, '\0', track(`${NOTE} ${END}`)), 'byte 47: warning: a track that the header does not count starts here'],
  [song(`${END} ${NOTE}`), 'byte 22: warning: track 1 goes on after its end mark'],
  [song(`00 F7 01 3C ${END}`), 'byte 22: warning: track 1 has escaped bytes with no status'],
  [song(`00 F0 03 41 90 F7 ${END}`), 'byte 22: warning: track 1 has a SysEx byte above 7Fh'],
])('music that is skipped or changed gets a warning (%#)', (file, warning) => {
  expect(read(file).warnings.map(({ message }) => message)).toEqual([expect.stringContaining(`a.mid: ${warning}`)]);
});

test('a cut file plays only where no more than the end-of-track mark is lost', () => {
  for (let length = 0; length < WHOLE.length; length++) {
    const cut = WHOLE.subarray(0, length);
    if (length >= WHOLE.length - 4) expect(played(cut)).toEqual(NOTE_PLAYED);
    else expect(refusal(() => read(cut))).toMatch(/^a\.mid: byte \d+: .*(cut short|missing)/);
  }
});

// The first track's events start at byte 22.
test.each([
  [song(`${NOTE} ${END}`).subarray(0, 26), 'byte 26: track 1 is cut short: its last 8 bytes are missing'],
  [join(header(2), track(END)), 'byte 26: track 2 of 2 is missing: the file is cut short or damaged'],
  [song(`00 3C 40 ${END}`), 'byte 23: track 1 has the data byte 3Ch where a status must be'],
  [song(`00 90 3C 90 ${END}`), 'byte 25: track 1 has 90h in a 90h message, where a data byte (00h to 7Fh) must be'],
  [song(`00 F0 04 00 90 3C 40 ${END}`), 'byte 26: track 1 has 90h in a F0h message'],
  [song(`00 F4 ${END}`), 'byte 23: track 1 has the status F4h, which MIDI lacks'],
  [song(`00 FF 01 7F ${NOTE} ${END}`), 'byte 22: track 1 has an event that runs past the end of the track'],
  [song(`80 80 80 80 ${END}`), 'byte 22: track 1 has a time or a length of more than 4 bytes'],
  [song(`00 FF 51 03 00 00 00 ${END}`), 'byte 22: track 1 has a tempo whose beats take no time'],
  [song(`00 FF 51 01 07 ${END}`), 'byte 22: track 1 has a tempo of fewer than three bytes'],
  [song(`FF FF FF 7F C0 00 ${END}`), 'byte 22: this is later than the limit of 48 hours'],
  [join(header(1, 3), track(END)), 'byte 8: the format is 3'],
  [join(header(1, 0, '0000'), track(END)), 'byte 12: the header gives a beat no ticks'],
  [join(header(1, 0, 'FF04'), track(END)), 'byte 12: the header gives 1 frames a second'],
  [riffChunk('RIFF', join('RMID', riffChunk('data', song('00 F4')))), 'byte 43: track 1 has the status F4h'],
  [riffChunk('RIFF', join('RMID')), 'byte 12: the MIDI header, MThd, is missing'],
])('refusal %#', (file, message) => {
  expect(refusal(() => read(file))).toContain(`a.mid: ${message}`);
});

test('more than a million messages are refused', () => {
  expect(refusal(() => read(song(`00 D0 00 ${'0000'.repeat(1_000_000)}`)))).toContain('limit of 1,000,000 actions');
});

test('a damaged file is refused, or gives whole messages in order', () => {
  const rich = song(`00 ${SLOW_TEMPO} 00 FF 03 02 41 42 ${END}`, `${NOTE} 00 F0 01 43 05 F7 02 10 F7 00 3E 00 ${END}`);
  const property = fc.property(fc.oneof(damaged(rich), damaged(RMID)), (file) => {
    const actions = expectPlayableOrRefused(() => read(file))?.actions ?? [];
    expect(actions.filter((action) => action.kind !== 'midi' || !(action.bytes[0] >= 0x80))).toEqual([]);
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});
