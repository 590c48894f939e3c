import { describe, expect, test } from 'vitest';
import { PointerInput, pressablesOf } from '../../../../panel-ui/input/pointer-input.ts';
import { guide } from '../../../../panel-ui/instruments/sequencer/guide.ts';
import { LOGS } from '../../../../panel-ui/instruments/sequencer/memory.ts';
import { sequencerPanel } from '../../../../panel-ui/instruments/sequencer/panel.ts';
import { playHistoryOf } from '../../../../panel-ui/instruments/sequencer/views/history.ts';
import { VISITS_KEPT } from '../../../../panel-ui/worker/outputs/step-log.ts';
import { ROMS } from '../../../support/player.ts';
import { switchOnSequencer } from './rig.ts';

const PARTS = pressablesOf(sequencerPanel);
const part = (name: string) => PARTS.find((candidate) => candidate.name === name);
const lcdText = ({ lcd }) => String.fromCharCode(...lcd.codes);

/** A sequence of four bars of one chord, and then a stop. */
const drone = (chord: number) => [0x80, chord, 0xa0, 0x0f, 0x00];

/** C is in SEQ 1 and G in SEQ 2, and SEQ 1 has just played the first clock of its second bar. */
function playing(settings = {}) {
  const rig = switchOnSequencer(settings);
  rig.machine.board.memory.set(drone(0x01), rig.machine.addressOf('SEQ1'));
  rig.machine.board.memory.set(drone(0x08), rig.machine.addressOf('SEQ2'));
  rig.click('SEQ1', 'SS');
  rig.playTo(31);
  rig.playTo(0);
  return rig;
}

const lane = (viewState, name: string) =>
  playHistoryOf(viewState).lanes[name].map(({ start, names }) => `${start} ${names[0]}`);

test('the firmware has every step and variable that the views log', () => {
  const { steps, symbols } = ROMS.sequencer;
  expect(LOGS.steps.filter((wanted) => !steps.some(({ step }) => step === wanted))).toEqual([]);
  const names = Object.keys({ ...LOGS.variables, ...sequencerPanel.watches });
  expect(names.filter((name) => !(name in symbols))).toEqual([]);
});

describe('chord pads', () => {
  test('the firmware calls each chord what its pad does', () => {
    const { hands, wait, outputs } = switchOnSequencer();
    const pads = sequencerPanel.layouts[0].parts.filter((pad) => pad.kind === 'chord');
    // No pad is let go, as when one finger presses before another has lifted.
    const named = pads.map((pad) => {
      hands.hold(pad.name, pad);
      wait(0.07);
      return lcdText(outputs()).slice(0, 8).trim();
    });
    expect(named.join(' ')).toBe('C Dm Em F G Am Bb C7 D7 E7 F7 G7 A7 Bb7');
  });

  test('a pad lifts latched keys and the pad before it, but leaves the melody and REC down', () => {
    const sent = [];
    const hands = new PointerInput((move) =>
      sent.push(move.kind === 'key' ? (move.down ? move.key : -move.key) : move.control),
    );
    for (const name of ['NOTE50', 'REC']) {
      hands.touch('mouse', part(name));
      hands.release('mouse');
    }
    hands.hold('KeyA', part('NOTE60'));
    hands.hold('KeyZ', part('CHORD-C'));
    hands.hold('KeyN', part('CHORD-Am'));
    hands.release('KeyZ');
    expect(sent.splice(0)).toEqual([50, 'REC', 60, -50, 48, 55, 52, -55, 57]);
    hands.release('KeyN');
    expect(sent.toSorted()).toEqual([-48, -52, -57]);
  });
});

describe('the timeline', () => {
  test.each([
    ['SEQ2', 3, 40, 'SEQ 2 pressed in beat 1, a little late: it began on beat 2 of its own first bar.'],
    ['SEQ2', 7, 40, 'SEQ 2 pressed in beat 1, a little late: it began on beat 2 of its own first bar.'],
    ['SEQ2', 8, 64, 'SEQ 2 pressed in beat 2: it began at the next bar line.'],
    ['IF2', 9, 44, 'I/F 2 pressed in beat 2: the fill began on beat 2&.'],
    ['IF2', 25, 64, 'I/F 2 pressed in beat 4: the fill began at the next bar line.'],
    ['SS', 13, 48, 'S/S pressed in beat 2: the break began on beat 3.'],
    ['SE', 5, 38, 'S/E pressed in beat 1: the ending began at once.'],
    ['SE', 17, 64, 'S/E pressed in beat 3: the ending began at the next bar line.'],
  ])('%s after clock %i of bar 2 takes effect at clock %i (Figs. 22 to 24)', (control, clock, effect, verdict) => {
    const { click, playTo, viewState } = playing();
    playTo(clock);
    click(control);
    playTo(1);
    const press = playHistoryOf(viewState()).presses.at(-1);
    expect(press).toMatchObject({ effect, verdict });
    expect(Math.floor(press.place)).toBe(32 + clock);
  });

  test('its lanes show the new sequence from beat 2 of its first bar, then a break and its fill', () => {
    const { click, playTo, viewState, told } = playing();
    click('SEQ2');
    expect(told('timeline').at(-1)).toBe('SEQ 2 pressed in beat 1, a little late: it waits for beat 2.');
    playTo(9);
    click('SS');
    playTo(17);
    click('IF3');
    playTo(2);
    expect(lane(viewState(), 'Sequence')).toEqual([
      '0 SEQ 1 · bar 1',
      '32 SEQ 1 · bar 2',
      '40 SEQ 2 · bar 1',
      '64 SEQ 2 · bar 2',
    ]);
    expect(lane(viewState(), 'Pattern')).toEqual(['0 Main · pop', '44 Break', '52 Fill 3', '64 Main · pop']);
    expect(lane(viewState(), 'Chord')).toEqual(['0 C', '40 G', '52 G']);
  });

  test('a press that comes to nothing says so', () => {
    const { click, playTo, told } = playing();
    playTo(10);
    click('SEQ2', 'SEQ1', 'SS', 'SE');
    playTo(31);
    expect(told('timeline').slice(-4)).toEqual([
      'SEQ 2 pressed in beat 2: it was overtaken.',
      'SEQ 1 pressed in beat 2: the band stopped first.',
      expect.stringContaining('the break began'),
      'S/E pressed in beat 2: it does nothing now.',
    ]);
  });

  test.each([
    ['1', 1],
    ['3', 3],
    ['none', 0],
  ])('switch-beat %s shades %i beats of a bar', (beat, shaded) => {
    const { drawn } = switchOnSequencer({ 'switch-beat': beat });
    const shades = drawn('timeline').filter((mark) => mark.kind === 'box' && mark.colour === 'yellow');
    const lines = drawn('timeline').filter((mark) => mark.kind === 'text' && mark.text === '4');
    const inFirstBar = shades.filter((mark) => 'box' in mark && 'box' in lines[0] && mark.box.x < lines[0].box.x);
    expect(inFirstBar).toHaveLength(shaded);
  });

  test('it and the other views are as they were when the debugger goes back', () => {
    const { click, playTo, debug, machine, viewState } = playing();
    click('SEQ2');
    const [t, before] = [machine.now, viewState()];
    playTo(20);
    click('SE');
    playTo(10);
    expect(viewState().visits).not.toEqual(before.visits);
    debug.seek(t);
    expect(viewState()).toEqual(before);
  });

  test('a long run forgets its start, but not its last transition', () => {
    const { wait, viewState, told } = playing();
    wait(7);
    expect(viewState().visits).toHaveLength(VISITS_KEPT);
    expect(playHistoryOf(viewState()).presses).toEqual([]);
    expect(told('modes')[1]).toBe('Synchro standby to run, by S/S (step 201).');
  });
});

test('the state diagram follows every transition of Fig. 4, and lights its arrow', () => {
  const { click, playTo, wait, told, drawn } = switchOnSequencer();
  const press = (name: string) => () => click(name);
  const walk = [
    [press('SE'), 'Normal to synchro standby, by S/E (step 171).', 'S/E or SEQ'],
    [press('SE'), 'Synchro standby to normal, by S/E (step 101).', 'S/E'],
    [press('IF1'), 'Normal to run, by I/F 1 (step 201).', 'S/S or I/F'],
    [press('SS'), 'Run to break, by S/S (step 251).', 'S/S'],
    [press('IF2'), 'Break to run, by I/F 2 (step 210).', 'I/F or S/S'],
    [() => click('SS', 'SS'), 'Break to run, by S/S (step 201).', 'I/F or S/S'],
    [() => [click('SS'), playTo(31)], 'Break to normal, at the end of the bar (step 683).', 'end of bar'],
    [() => click('SE', 'CHORD-C'), 'Synchro standby to run, by a key (step 201).', 'key, S/S or I/F'],
    [() => [click('SE'), playTo(4)], 'Run to ending, for the ending (step 677).', 'S/E'],
    [() => wait(1.6), 'Ending to normal, after two bars (step 693).', '2 bars, or S/S'],
  ] as const;
  for (const [act, sentence, label] of walk) {
    act();
    const lit = drawn('modes').flatMap((mark) => (mark.kind === 'text' && mark.colour === 'green' ? mark.text : []));
    expect([told('modes')[1], ...lit]).toEqual([sentence, label, sentence]);
  }
});

test('with one mouse, the guide leads through a recording, which the memory view shows and which plays back', () => {
  const { click, playTo, hint, told } = switchOnSequencer();
  click('REC');
  expect(hint().text).toMatch(/^REC is held/);
  click('SEQ3');
  expect(hint().text).toMatch(/first chord starts the recording of SEQ 3/);
  click('CHORD-C7');
  playTo(15);
  click('IF1');
  playTo(31);
  click('CHORD-F7');
  playTo(8);
  expect(told('sequence').slice(0, 2)).toEqual([
    'Writing SEQ 3 at ADRS 6.',
    'From address 0: bar 1 beat 1, chord C7, bar 1 beat 3, fill 1, bar 2 beat 1, chord F7.',
  ]);
  playTo(1);
  click('SS');
  playTo(31);
  expect(told('sequence').at(-1)).toBe('SEQ 3 uses 9 of 1024 bytes.');
  expect(hint().control).toBe('SEQ3');
  click('SEQ3');
  click(hint().control);
  playTo(20);
  expect(told('sequence')[0]).toBe('Reading SEQ 3 at ADRS 4: 88h, 1 bar on, beat 1.');
});

test('any bytes at all can be drawn and described', () => {
  const { viewState } = playing();
  const real = viewState();
  let seed = 7;
  const byte = () => {
    seed = (seed * 48271) % 0x7fffffff;
    // Small values are the ones that mean something.
    return (seed >> 8) % (seed % 3 === 0 ? 256 : 5);
  };
  const scramble = (record, change) =>
    Object.fromEntries(Object.entries(record).map(([name, old]) => [name, change(old)]));
  const views = sequencerPanel.layouts.flatMap(({ parts }) => parts).filter((each) => each.kind === 'view');
  for (let round = 0; round < 60; round++) {
    const odd = {
      ...real,
      memory: scramble(real.memory, (bytes) => bytes.map(() => byte() || round % 2)),
      visits: real.visits.map(({ time }) => ({
        time,
        step: byte() % 2 ? '321' : LOGS.steps[(byte() + round) % LOGS.steps.length],
        values: { ...scramble(LOGS.variables, byte), ...(round % 3 > 0 && { MODE: 2 + (byte() % 3) }) },
      })),
    };
    for (const { view, box } of views) {
      expect(JSON.stringify([view.draw(odd, box), view.describe(odd)])).not.toMatch(/NaN|null|undefined|Infinity/);
    }
    expect(guide(odd, []).text).not.toMatch(/NaN|undefined/);
  }
});
