import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder, tokkyo } from '../support/cli.ts';
import {
  debugAnswers,
  digestsOfRun,
  fixture,
  fixtureJson,
  fixtureText,
  INSTRUMENTS,
  sha256,
  storedMemory,
} from './support.ts';

const scratch = scratchFolder();
const run = (...args: string[]) => digestsOfRun(scratch, ...args);

describe.each(INSTRUMENTS)('%s', (name) => {
  test('has the release’s program ROM', () => {
    const rom = scratch(`${name}.bin`);

    expect(tokkyo('rom', name, '-o', rom).status).toBe(0);
    expect(sha256(readFileSync(rom))).toBe(fixtureJson('roms.json')[name]);
  });

  test('plays its demo as the release did', () => {
    expect(run(name)).toEqual(fixtureJson('demos.json')[name]);
  });

  test('plays the memory that the release’s page stored', () => {
    const memory = scratch(`${name}.memory`, storedMemory(name));
    // By itself the sequencer would play sequence 1, which is still the factory's.
    const files = name === 'sequencer' ? [fixture('sequencer-memory.play')] : [];

    expect(run(name, ...files, '--memory', memory, '--seconds', '3')).toEqual(
      fixtureJson('stored-memories.json')[name],
    );
  });
});

test.each(['sequencer', 'tone-module', 'arpeggio'])('the release’s state of %s goes on as it did there', (name) => {
  const { until, digests } = fixtureJson('states.json')[name];

  expect(run(name, '--load-state', fixture(`${name}-demo.state`), '--seconds', `${until}`)).toEqual(digests);
});

describe('the release’s link', () => {
  const links = fixtureJson('links.json');
  const scenario = fixture('link.play');

  test.each(['rhythm-edits.link', 'rhythm-main.link'])('%s plays a scenario on its edited firmware', (link) => {
    expect(run('rhythm', scenario, '--link', fixture(link))).toEqual(links[link].played);
  });

  test('plays its own memory when nothing else is given', () => {
    const link = 'rhythm-edits.link';

    expect(run('rhythm', '--link', fixtureText(link).trim(), '--seconds', '2')).toEqual(links[link].alone);
  });

  test('stops the debugger at its source lines, in an edited file and in an untouched one', () => {
    const link = 'rhythm-edits.link';

    expect(debugAnswers('continue\n'.repeat(3), 'rhythm', scenario, '--link', fixture(link))).toEqual(
      links[link].stops,
    );
  });
});

test('a debugger script written for the release stops at the same times and addresses', () => {
  expect(debugAnswers(fixtureText('rhythm.debug'), 'rhythm', fixture('silence.play'))).toEqual(
    fixtureJson('rhythm.debug.json'),
  );
});
