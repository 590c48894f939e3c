import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { organPanel } from '../../../../panel-ui/instruments/organ/panel.ts';
import { FIG_9, switchOnOrgan } from './rig.ts';

const viewsOf = (layout) => layout.parts.filter(({ kind }) => kind === 'view');
const partOf = (id: string) => viewsOf(organPanel.layouts[0]).find(({ view }) => view.id === id);
const told = (organ, id: string) => partOf(id).view.describe(organ.viewState());

describe('the lead sheet', () => {
  test('lights the bar that sounds, through a repeat', () => {
    const organ = switchOnOrgan();
    organ.open('C |: F | G :| Am');
    organ.play(1);
    const headlines = [0, 1, 2, 3, 4, 5].map(() => {
      const [headline] = told(organ, 'sheet');
      organ.wait(0.8);
      return headline;
    });

    expect(headlines).toEqual([1, 2, 3, 2, 3, 4].map((bar) => `Playing bar ${bar} of 4.`));
  });

  test('a repeat is marked as used once taken, and cleared when the playing stops (Fig. 8)', () => {
    const organ = switchOnOrgan();
    organ.open('|: F | G :| Am');
    organ.play(9);
    expect(told(organ, 'sheet')[1]).toBe('|: (used), F for 1 bar, G for 1 bar, :| (used), Am for 1 bar');
    organ.tap('START');
    expect(told(organ, 'sheet')[1]).toBe('|:, F for 1 bar, G for 1 bar, :|, Am for 1 bar');
  });

  test('draws a dashed line for a jump, and none in a score that has none', () => {
    const dashesIn = (score: string) => {
      const organ = switchOnOrgan();
      organ.open(score);
      const { view, box } = partOf('sheet');
      return view.draw(organ.viewState(), box).filter(({ dash }) => dash !== undefined).length;
    };
    const legend = dashesIn('C | F');

    expect(dashesIn('|: C | F :|')).toBe(legend + 1);
    expect(dashesIn(FIG_9)).toBeGreaterThanOrEqual(legend + 8);
  });

  test('is as it was when the debugger goes back', () => {
    const organ = switchOnOrgan();
    organ.open('C | F | G');
    organ.play(2);
    const { debug, machine } = organ.controller.host.session;
    const [then, before] = [machine.now, told(organ, 'sheet')];
    organ.wait(1.6);
    expect(told(organ, 'sheet')).not.toEqual(before);
    debug.seek(then);
    expect(told(organ, 'sheet')).toEqual(before);
  });
});

test('the guide leads from an empty memory to a playing score', () => {
  const organ = switchOnOrgan();
  const followed = [];
  const follow = (deed: (control: string) => void) => {
    followed.push(organ.hint().control);
    deed(organ.hint().control);
  };
  follow(() => organ.turn({ S14: 'record' }));
  for (let key = 0; key < 3; key++) follow((control) => organ.hold(Number(control.replace('LOWER', ''))));
  for (let press = 0; press < 3; press++) follow(organ.tap);
  organ.lift(48, 52, 55);
  organ.turn({ S14: 'play' });
  follow(organ.tap);
  organ.wait(0.1);

  expect(followed).toEqual(['S14', 'LOWER48', 'LOWER52', 'LOWER55', 'S0', 'S1', 'S0', 'START']);
  expect(told(organ, 'sheet')).toEqual(['Playing bar 1 of 1.', 'C for 1 bar']);
});

test('any bytes at all can be drawn and described, in every layout', () => {
  const organ = switchOnOrgan();
  const viewState = organ.viewState();
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x21, 0x25, 0x81, 0x90, 0xc1, 0xc2, 0xc4, 0xc5, 0xc7, 0xc9));
  const memories = fc.tuple(fc.array(byte, { maxLength: 256, size: 'max' }), fc.nat(255), fc.nat(1));
  fc.assert(
    fc.property(memories, ([bytes, place, flag]) => {
      const score = [...bytes, ...Array(256 - bytes.length).fill(0)];
      const memory = {
        ...viewState.memory,
        score,
        PIMC: [place],
        PLACE: [place],
        PLAYING: [flag],
        RECORDING: [1 - flag],
      };
      for (const { view, box } of organPanel.layouts.flatMap(viewsOf)) {
        const marks = view.draw({ ...viewState, memory }, box);
        const figures = JSON.stringify(marks, (_, value) => (Number.isNaN(value) ? 'NaN' : value));
        expect(figures + view.describe({ ...viewState, memory })).not.toMatch(/NaN|undefined/);
      }
    }),
    { seed: 8, numRuns: 40 },
  );
});
