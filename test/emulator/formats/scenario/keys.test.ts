import { expect, test } from 'vitest';
import { parseScenario } from '../../../../emulator/formats/scenario/reader.ts';
import { formatScenario } from '../../../../emulator/formats/scenario/writer.ts';
import { organWiring } from '../../../../firmware/organ/wiring.ts';
import { rhythmWiring } from '../../../../firmware/rhythm/wiring.ts';

const read = (text: string, wiring = organWiring) => parseScenario(text, 'a.play', wiring, {});

test('a keyboard holds for the keys after it in the line, in any letter case', () => {
  expect(read('0ms down C4 LOWER c3, 64 Pedal C0\n0ms up G3').actions).toEqual([
    { t: 0, kind: 'key', key: 72, down: true },
    { t: 0, kind: 'key', key: 60, down: true, keyboard: 'lower' },
    { t: 0, kind: 'key', key: 64, down: true, keyboard: 'lower' },
    { t: 0, kind: 'key', key: 24, down: true, keyboard: 'pedal' },
    { t: 0, kind: 'key', key: 67, down: false },
  ]);
});

test('keys are written with their keyboards, and read back the same', () => {
  const performance = read('1s down lower C3 E3\n1s down G4\n1s down pedal C1\n2s up upper G4');
  const text = formatScenario(performance, organWiring);

  expect(text).toBe('1s  down lower C3 E3\n1s  down G4\n1s  down pedal C1\n2s  up upper G4\n');
  expect(read(text)).toEqual(performance);
});

test.each([
  ['1s down lower', 'keys must follow "lower"'],
  ['1s down lower upper C3', 'keys must follow "lower"'],
  ['1s down lowr C3', 'there is no keyboard "lowr"; choose upper, lower or pedal'],
  ['1s down pedal 23', "is outside the organ's C0 to B7 (24 to 119)"],
  ['1s up 120', "is outside the organ's C0 to B7 (24 to 119)"],
])('"%s" is refused', (line, reason) => {
  expect(() => read(line)).toThrow(reason);
});

test('an instrument with one keyboard says so', () => {
  expect(() => read('1s down lower C3', rhythmWiring)).toThrow('rhythm has only one keyboard');
});
