import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLOCK_HZ, compare, INSTRUMENTS, InputError, powerOn } from '../../library/index.ts';
import { jsonLines, scratchFolder, tokkyo } from '../support/cli.ts';
import { ROMS } from '../support/player.ts';

const scratch = scratchFolder();

function collect(instrument, ...types: string[]) {
  const events = [];
  for (const type of types) instrument.on(type, (event) => events.push(event));
  return events;
}

async function refusalOf(work: () => unknown) {
  const error = await Promise.resolve()
    .then(work)
    .then(
      () => expect.unreachable('it was accepted'),
      (thrown) => thrown,
    );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

test.each(INSTRUMENTS)('%s plays its demo, and the sound is recorded', async (name) => {
  const instrument = await powerOn(name);
  const sound = instrument.listen();
  instrument.play();
  const notes = collect(instrument, 'drum', 'note-on');
  while (notes.length === 0 && instrument.seconds < 5) instrument.run(0.1);
  instrument.run(0.1);

  expect(sound.samples().some((sample) => Math.abs(sample) > 100)).toBe(true);
});

test('a file played after power-on gives the events and samples of `tokkyo run`, listeners and all', async () => {
  const scenario = '100ms midi 99 26 7F\n150ms tap SPS\n700ms end';
  const wav = scratch('command.wav');
  const { stdout } = tokkyo('run', 'rhythm', scratch('a.play', scenario), '--wav', wav, '--events', 'drum,irq,step');
  const rhythm = await powerOn('rhythm');
  const [events, sound] = [collect(rhythm, 'drum', 'irq', 'step'), rhythm.listen()];
  const start = 0.1 * CLOCK_HZ;
  const isLater = ({ t }) => t > start + 100;

  rhythm.play(scenario);
  rhythm.run();

  expect(rhythm.seconds).toBe(0.7);
  expect(events.filter(({ type }) => type === 'drum').length).toBeGreaterThan(2);
  expect(JSON.stringify(events.filter(isLater))).toBe(JSON.stringify(jsonLines(stdout).filter(isLater)));
  const samples = Buffer.from(sound.wav().subarray(44));
  expect(samples.length / 2).toBe(Math.floor(0.7 * 46_875) - Math.floor(0.1 * 46_875));
  expect(samples.equals(readFileSync(wav).subarray(-samples.length))).toBe(true);
});

test('many short runs take as long as one', async () => {
  const rhythm = await powerOn('rhythm');
  for (let frame = 0; frame < 60; frame++) rhythm.run(1 / 60);
  expect(rhythm.seconds).toBe(1.1);
});

test('switches, knobs, keys and MIDI reach the firmware, by names in any case', async () => {
  const rhythm = await powerOn('RHYTHM', { options: { Reading: 'PRINTED' } });
  const beats = collect(rhythm, 'led');
  rhythm.set('tmn', 200);
  rhythm.tap('rss3', 'sps');
  rhythm.run(1);
  const [second, third] = ['TLD2', 'TLD3'].map((led) => beats.find(({ name, on }) => name === led && on).t);
  expect((third - second) / CLOCK_HZ).toBeCloseTo(60 / 200, 2);
  expect(rhythm.leds).toContain('LD3');
  expect(rhythm.peek('start')).toEqual([1]);

  const module = await powerOn('tone-module');
  const notes = collect(module, 'note-on', 'note-off');
  module.down('c3');
  module.run(0.02);
  module.midi([0x90, 67, 100]);
  module.run(0.02);
  module.up(60);
  module.run(0.02);
  expect(notes.map(({ type, key }) => `${type} ${key}`)).toEqual(['note-on 60', 'note-on 67', 'note-off 60']);
  expect(module.lcd).toHaveLength(2);
});

test('poke and peek take a symbol, an offset or an address', async () => {
  const rhythm = await powerOn('rhythm');
  rhythm.poke('VLM + 1', Uint8Array.of(7, 0xab));
  expect(rhythm.peek(ROMS.rhythm.symbols.VLM + 1, 2)).toEqual([7, 0xab]);
});

test('a data file is loaded at once, and takes no time', async () => {
  const organ = await powerOn('organ');
  organ.play('| C | G7 |');
  organ.run();
  expect([organ.seconds, organ.peek('PIM')[0] > 0]).toEqual([0.1, true]);
});

test('a scenario counts from the call, and one that starts early loses no tap', async () => {
  const rhythm = await powerOn('rhythm');
  const drums = collect(rhythm, 'drum');
  rhythm.run(0.4);
  rhythm.play('0ms tap PDS1\n50ms tap PDS2\n100ms end');
  rhythm.run();
  expect(drums.map(({ t, instrument }) => [instrument, Math.floor((100 * t) / CLOCK_HZ)])).toEqual([
    [1, 50],
    [2, 55],
  ]);
});

test('a failed expect is thrown once, with its place', async () => {
  const rhythm = await powerOn('rhythm');
  rhythm.play('200ms expect START 01\n200ms end', 'mine.play');
  expect(() => rhythm.run()).toThrow('mine.play:1: START holds 00, not 01');
  rhythm.run(0.01);
});

describe('a listener', () => {
  test('sees the machine as it is at the event', async () => {
    const rhythm = await powerOn('rhythm');
    const seen = [];
    // Step 120 inverts START, and step 122 asks what it has become.
    rhythm.on('step', ({ step }) => ['120', '122'].includes(step) && seen.push(...rhythm.peek('START')));
    rhythm.tap('SPS');
    expect(seen).toEqual([0, 1]);
  });

  test('that throws during a tap leaves the switch released, and the next tap of it is heard', async () => {
    const rhythm = await powerOn('rhythm');
    const drums = collect(rhythm, 'drum');
    const off = rhythm.on('drum', () => {
      off();
      throw new Error('enough');
    });
    expect(() => rhythm.tap('PDS1', 'PDS2')).toThrow('enough');
    const resumed = await powerOn('rhythm', { state: rhythm.saveState() });
    const laterDrums = collect(resumed, 'drum');

    rhythm.tap('PDS1');
    resumed.run(0.005);
    resumed.press('PDS1');
    resumed.run(0.005);

    expect(drums.map(({ instrument }) => instrument)).toEqual([1, 1]);
    expect(laterDrums).toHaveLength(1);
  });

  test('can end its own calls, and can throw without harming the machine', async () => {
    const rhythm = await powerOn('rhythm');
    const drums = collect(rhythm, 'drum');
    const off = rhythm.on('drum', () => {
      off();
      rhythm.run(1);
    });
    rhythm.press('PDS1');
    expect(() => rhythm.run(0.1)).toThrow('run(): time cannot pass inside a listener');
    rhythm.tap('PDS2');
    expect(drums.map(({ instrument }) => instrument)).toEqual([1, 2]);
  });
});

describe('saving', () => {
  test('a state goes on exactly as the machine did, with what was playing and with new actions', async () => {
    const goOn = (rhythm) => {
      const [events, sound] = [collect(rhythm, 'drum', 'irq'), rhythm.listen()];
      rhythm.run(0.05);
      rhythm.tap('PDS7');
      rhythm.run();
      return { events, wav: Buffer.from(sound.wav()).toString('base64'), seconds: rhythm.seconds };
    };
    const first = await powerOn('rhythm', { options: { priority: 'first' } });
    first.play('100ms tap SPS\n500ms tap PDS5\n600ms end');
    first.run(0.234);
    const resumed = goOn(await powerOn('rhythm', { state: first.saveState() }));

    expect(resumed.events).toContainEqual(expect.objectContaining({ instrument: 5 }));
    expect(resumed).toEqual(goOn(first));
  });

  test('the memory comes back at the next power-on', async () => {
    const organ = await powerOn('organ');
    const empty = organ.peek('PIM', 256);
    organ.play('| C | G7 |');
    const next = await powerOn('organ', { memory: organ.saveMemory() });

    expect(next.peek('PIM', 256)).toEqual(organ.peek('PIM', 256));
    expect(next.peek('PIM', 256)).not.toEqual(empty);
  });
});

describe('compare', () => {
  const { program, symbols } = ROMS.rhythm;
  /** Step 120 reads START, and then inverts it with XOR 1. This ROM has XOR 3. */
  const rom = program.with(symbols.step_120 + 4, 3);

  test('names the box where an edited ROM leaves its flowchart', async () => {
    const play = '100ms tap SPS\n200ms end';
    expect(await compare('rhythm', { play })).toMatchObject({ passed: true, mismatches: [], counterexample: null });
    expect(await compare('rhythm', { play, rom })).toMatchObject({
      passed: false,
      mismatches: [{ figure: '9', step: '120', message: 'START: the chart has 1, the firmware 3' }],
    });
    expect(await compare('rhythm', { rom })).toMatchObject({ passed: false, mismatches: [{ step: '120' }] });
  });

  test('gives a random failure as a scenario that fails again', async () => {
    const { counterexample } = await compare('rhythm', { rom, play: '100ms end', random: 20, seed: 1 });
    expect(await compare('rhythm', { rom, play: counterexample })).toMatchObject({ mismatches: [{ step: '120' }] });
  });
});

test.each([
  [() => powerOn('rythm'), 'tokkyo: there is no instrument "rythm"; did you mean rhythm?'],
  [() => powerOn('rhythm', { option: {} }), 'powerOn(): the setup has no "option"; did you mean options?'],
  [() => powerOn('rhythm', { options: { reeding: 'printed' } }), 'did you mean reading?'],
  [() => powerOn('rhythm', null), 'powerOn(): the setup must be an object, not null'],
  [() => powerOn('rhythm', { rom: Promise.resolve() }), 'a Uint8Array or a string, not a promise'],
  [() => powerOn('rhythm', { rom: 'rhythm.hex' }), `powerOn(): it takes a file's contents, not its path`],
  [() => powerOn('rhythm', { rom: 'build/rhythm' }), `rom: this is a file's name, "build/rhythm", not a ROM image`],
  [() => powerOn('rhythm', { memory: 'my.memory' }), 'not its path'],
  [() => powerOn('rhythm', { state: 'saved.dat' }), `state: this is a file's name, "saved.dat", not a state file`],
  [() => powerOn('rhythm', { state: new Uint8Array(9), options: {} }), 'give it alone'],
  [() => powerOn('rhythm', { memory: new Uint8Array(9) }), 'memory: '],
  [() => compare('rhythm', { random: 1.5 }), 'compare(): random must be a whole number from 0 to 1000000, not 1.5'],
  [(rhythm) => rhythm.tap('PDS1', 'SSP'), 'tap(): rhythm has no control "SSP"; did you mean SPS?'],
  [(rhythm) => rhythm.press('PDS1', 'TMN'), 'press(): TMN is not a switch'],
  [(rhythm) => rhythm.set('TMN', 1000), 'set(): TMN cannot be "1000"'],
  [(rhythm) => rhythm.set('TMN'), 'set(): TMN needs a value'],
  [(rhythm) => rhythm.down('H3'), 'down(): "H3" is not a key'],
  [(rhythm) => rhythm.midi(0x99, 38, 127), 'midi(): bytes come as an array of numbers, not as 153'],
  [(rhythm) => rhythm.midi([0x99, 38, 256]), 'midi(): a byte must be a whole number from 0 to 255, not 256'],
  [(rhythm) => rhythm.peek('TCRT'), 'peek(): rhythm has no symbol "TCRT"; did you mean TCTR?'],
  [(rhythm) => rhythm.peek(0xffff, 2), 'peek(): the length must be a whole number from 0 to 1, not 2'],
  [(rhythm) => rhythm.poke(0, [1]), 'poke(): cannot poke 0000h'],
  [(rhythm) => rhythm.run(Number.NaN), 'run(): seconds must be a number from 0 to 172800, not NaN'],
  [(rhythm) => rhythm.on('noteon', () => {}), 'on(): there is no event type "noteon"; did you mean note-on?'],
  [(rhythm) => rhythm.play('song.mid'), `play(): it takes a file's contents, not its path`],
  [(rhythm) => rhythm.play('0ms option reading=printed'), "give powerOn { options: { reading: 'printed' } }"],
])('mistake %# is refused, and does nothing', async (mistake, message) => {
  const rhythm = await powerOn('rhythm');
  const drums = collect(rhythm, 'drum');

  expect(await refusalOf(() => mistake(rhythm))).toContain(message);

  rhythm.run(0.02);
  expect([rhythm.seconds, drums]).toEqual([0.12, []]);
});
