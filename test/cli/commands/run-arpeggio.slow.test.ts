import { readFileSync } from 'node:fs';
import { parseMidi } from 'midi-file';
import { expect, test } from 'vitest';
import { A3, C3, E3, G3 } from '../../firmware/arpeggio/support.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';
import { findSongs } from '../../support/outside.ts';
import { inMs, playScenario } from '../../support/player.ts';
import { DRUM_CHANNEL, noteOnsOf } from '../../support/songs.ts';

const scratch = scratchFolder();
const pattern = scratch(
  'beats.csv',
  'Timing,Gate,Key,Oct,Vel\n0,400,2,0,90\n480,400,1,1,91\n960,400,2,0,92\n1440,400,1,0,93\n',
);
const chord = scratch('chord.play', '470ms down D3 A3\n2.4s up D3 A3');
const songs = findSongs();

const keysOf = (stdout: string) => jsonLines(stdout).map(({ key }) => key);

/** Runs with --midi-out, and reads the file with the `midi-file` package. */
function record(...args: string[]) {
  const path = scratch('out.mid');
  const { status, stdout } = tokkyo('run', 'arpeggio', ...args, '--midi-out', path, '--events', 'note-on');
  expect(status).toBe(0);
  const { header, tracks } = parseMidi(readFileSync(path));
  let [tick, ms, msPerTick] = [0, 0, 0];
  const events = tracks[0].map((event) => {
    tick += event.deltaTime;
    ms += event.deltaTime * msPerTick;
    if (event.type === 'setTempo') msPerTick = event.microsecondsPerBeat / 1000 / header.ticksPerBeat;
    return { ...event, tick, ms };
  });
  const ofType = (wanted: string) => events.filter(({ type }) => type === wanted);
  return { events, notes: ofType('noteOn'), tempos: ofType('setTempo'), heard: jsonLines(stdout) };
}

function expectEveryNoteClosed(events) {
  const open = new Set();
  for (const { type, noteNumber } of events.filter((event) => event.type.startsWith('note'))) {
    expect(open.delete(noteNumber)).toBe(type === 'noteOff');
    if (type === 'noteOn') open.add(noteNumber);
  }
  expect([...open]).toEqual([]);
}

test('a CSV becomes the selected pattern, wherever it stands among the files', () => {
  for (const files of [
    [pattern, chord],
    [chord, pattern],
  ]) {
    const { stdout, stderr } = tokkyo('run', 'arpeggio', ...files, '--events', 'note-on');

    expect(keysOf(stdout)).toEqual([69, 74, 69, 62]);
    expect(stderr).not.toContain('Nothing plays');
  }
});

test('a CSV alone plays twice with a chord held, and the command says so', () => {
  const { stdout, stderr } = tokkyo('run', 'arpeggio', pattern, '--events', 'note-on');

  expect(keysOf(stdout)).toEqual([E3, C3 + 12, E3, C3, E3, C3 + 12, E3, C3]);
  expect(stderr).toContain('so the pattern plays with C3 E3 held for 4 seconds');
});

test('compare and debug take a CSV too', () => {
  const check = scratch('check.play', '200ms down C3\n300ms expect KN 02\n300ms end');

  expect(tokkyo('compare', 'arpeggio', check, pattern).status).toBe(0);
  expect(tokkyo('compare', 'arpeggio', check).status).toBe(1);
  expect(tokkyo('debug', 'arpeggio', scratch('bad.csv', 'Timing,Gate,Key,Oct,Vel\n0,1,0,0,1'))).toMatchObject({
    status: 2,
    stderr: `${scratch('bad.csv')}: row 2, column Key: "0" is not a whole number from 1 to 16\n`,
  });
});

test('--midi-out keeps the beats and the real times through a change of tempo, and closes the last note', () => {
  const scenario = scratch('tempo.play', '0ms set TMN 60\n970ms down C3 E3\n2.5s set TMN 150\n4s end');
  const { events, notes, tempos, heard } = record(pattern, scenario);

  expect(tempos).toMatchObject([
    { tick: 0, microsecondsPerBeat: 1_000_000 },
    { tick: 1200, microsecondsPerBeat: 400_000 },
  ]);
  expect(notes.map(({ velocity }) => velocity)).toEqual([90, 91, 92, 93, 90, 91]);
  for (const [index, { tick, ms }] of notes.entries()) {
    expect(Math.abs(tick - 480 * (index + 1))).toBeLessThanOrEqual(2);
    expect(Math.abs(ms - inMs(heard[index].t))).toBeLessThan(2);
  }
  expectEveryNoteClosed(events);
});

test('--midi-out overwrites no input, shares no pipe, and says when nothing was sent', () => {
  expect(tokkyo('run', 'arpeggio', pattern, '--midi-out', pattern).stderr).toContain('would overwrite the input');
  expect(tokkyo('run', 'arpeggio', '--midi-out', '-', '--wav', '-').status).toBe(2);
  expect(tokkyo('run', 'rhythm', '--seconds', '0.2', '--midi-out', scratch('none.mid')).stderr).toContain(
    'MIDI OUT sent nothing',
  );
  expect(noteOnsOf(scratch('none.mid'))).toEqual([]);
});

test.skipIf(!songs)('a real song goes in, and a MIDI file comes out with its pitches and every note closed', () => {
  const [song] = [...songs].sort();
  const { events, notes, heard } = record(song, scratch('rule.play', '0ms set RULE second\n0ms set PATTERN 6'));
  const songKeys = noteOnsOf(song)
    .filter(({ channel }) => channel !== DRUM_CHANNEL)
    .map(({ key }) => key);

  expect(notes.length).toBeGreaterThan(200);
  expect(notes.map(({ noteNumber }) => noteNumber)).toEqual(heard.map(({ key }) => key));
  expect(notes.filter(({ noteNumber }) => !songKeys.includes(noteNumber))).toEqual([]);
  expectEveryNoteClosed(events);
  // The firmware closed them: the end of the file had none left to close.
  expect(events.at(-1).deltaTime).toBeGreaterThan(0);
});

test('the demo plays C3 E3 G3, and then A3 added under each rule', async () => {
  const { notes, held } = await playScenario('arpeggio', 'demo.play');
  const opening = (bar: number) => notes.filter(({ t }) => inMs(t) > 490 + 2000 * bar && inMs(t) < 1100 + 2000 * bar);

  expect([0, 1, 2, 3, 4].map((bar) => opening(bar).map(({ key }) => key))).toEqual([
    [C3, E3, G3],
    [C3, E3, G3],
    [C3, G3, A3],
    [C3, E3, A3],
    [C3, E3, G3, A3],
  ]);
  expect(held).toEqual([]);
});
