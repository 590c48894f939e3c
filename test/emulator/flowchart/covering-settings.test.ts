import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allSettings, coveringSettings } from '../../../emulator/flowchart/catalogue.ts';
import { arpeggioWiring } from '../../../firmware/arpeggio/wiring.ts';
import { sequencerWiring } from '../../../firmware/sequencer/wiring.ts';

function optionsWith(sizes: number[]) {
  return sizes.map((length, index) => ({
    name: `option-${index}`,
    values: Array.from({ length }, (_, value) => `${value}`),
    meaning: '',
  }));
}

test('a few settings are all played', () => {
  expect(coveringSettings(arpeggioWiring.options)).toEqual(allSettings(arpeggioWiring.options));
});

test('the 96 of the sequencer shrink to little more than the 16 that two options of four values need', () => {
  expect(coveringSettings(sequencerWiring.options).length).toBeLessThanOrEqual(18);
});

test('fixing an option keeps its value, and brings back every combination of the others', () => {
  const settings = coveringSettings(sequencerWiring.options, { 'switch-beat': 'none' });

  expect(settings).toHaveLength(2 * 3 * 4);
  expect(new Set(settings.map((each) => each['switch-beat']))).toEqual(new Set(['none']));
});

test('the defaults come first, and each value meets each value of every other option', () => {
  const meetAll = (sizes: number[]) => {
    const options = optionsWith(sizes);
    const settings = coveringSettings(options);

    expect(Object.values(settings[0])).toEqual(sizes.map(() => '0'));
    for (const a of options) {
      for (const b of options.filter((other) => other !== a)) {
        const met = new Set(settings.map((each) => `${each[a.name]} ${each[b.name]}`));
        expect(met.size).toBe(a.values.length * b.values.length);
      }
    }
  };
  const sizes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 3, maxLength: 5 });
  fc.assert(fc.property(sizes, meetAll), { seed: 1, numRuns: 30, unbiased: true });
});
