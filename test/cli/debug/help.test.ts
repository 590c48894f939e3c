import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../cli/debug/command-list.ts';
import { complete } from '../../../cli/debug/completion.ts';
import { COMMAND } from '../../support/built.ts';
import { jsonLines } from '../../support/cli.ts';
import { debugging } from '../../support/debugging.ts';

test('no two commands share a name, and the reference has each', () => {
  const words = COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const reference = readFileSync('docs/reference/debugger-commands.md', 'utf8');
  expect(words).toEqual([...new Set(words)]);
  expect(COMMANDS.filter(({ name }) => !new RegExp(`\`${name}[ \`]`).test(reference))).toEqual([]);
});

test("every example in the help works in the middle of the rhythm machine's demo", () => {
  const setting = ['delete', 'goto 300ms', 'display TPCTR'];
  const needNumbers = ['delete', 'enable', 'disable'];
  const examples = COMMANDS.filter(({ name }) => !needNumbers.includes(name)).flatMap(({ examples = [] }) => examples);
  const script = [...COMMANDS.map(({ name }) => `help ${name}`), ...examples.flatMap((line) => [...setting, line])];
  const { stdout } = spawnSync(process.execPath, [COMMAND, 'debug', 'rhythm', '--json', '--seconds', '0.6'], {
    input: script.join('\n'),
    encoding: 'utf8',
  });

  expect(jsonLines(stdout).map(({ error }, index) => error && `${script[index]}: ${error}`)).toEqual(
    script.map(() => undefined),
  );
});

const core = debugging('');

test.each([
  ['reverse-c', ['reverse-continue'], 'reverse-c'],
  ['BREAK step_27', ['step_270', 'step_270a', 'step_272', 'step_274', 'step_276', 'step_278'], 'step_27'],
  ['until box 28', ['280'], '28'],
  ['list fig17-t', ['fig17-truncate-interrupt.asm'], 'fig17-t'],
  ['b step_238 if 1-tpc', ['TPCTR'], 'tpc'],
  ['p [iff', ['iff1', 'iff2'], 'iff'],
  ['tap SPS pds3', ['PDS3', 'PDS30', 'PDS31', 'PDS32'], 'pds3'],
  ['watch port RHYTHM_K', ['RHYTHM_KON'], 'RHYTHM_K'],
  ['set TM', ['TMN'], 'TM'],
  ['quit ', [], ''],
])('Tab completes "%s"', (line, names, word) => {
  expect(complete({ core, machine: core.machine }, line)).toEqual([names, word]);
});
