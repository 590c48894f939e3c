/** Our core and our machines against the peer's bare core. The two take turns, so that a busy computer slows both. */
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { CLOCK_HZ } from '../../../emulator/chips/clock.ts';
import { COMMAND } from '../../support/built.ts';
import { type Bench, type Figure, repeat, spread, timeScript } from './measure.ts';

const PROGRAMS = fileURLToPath(new URL('programs', import.meta.url));
const T_STATES = 1_500_000_000;
const MACHINE_SECONDS = T_STATES / CLOCK_HZ;
const MILLION = 1e6;

const MACHINES = [
  { subject: 'rhythm machine, with --wav', name: 'rhythm', atLeast: 0.8, scenario: '100ms tap SPS' },
  {
    subject: 'tone module, 8 voices, with --wav',
    name: 'tone-module',
    atLeast: 0.5,
    // An organ, whose four operators all sound for as long as the keys are down.
    scenario: '100ms tap KEY0\n+50ms tap KEY9\n+50ms down 48 52 55 59 62 65 69 72',
  },
];

/** Returns the bundle's path. It is built as our command is, so neither pays for a compiler. */
function buildPeer({ folder }: Bench): string {
  const outfile = join(folder, 'peer.mjs');
  const entryPoints = [fileURLToPath(new URL('peer.ts', import.meta.url))];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', target: 'node20' });
  return outfile;
}

function ownPrograms({ folder }: Bench): string[] {
  return readdirSync(PROGRAMS)
    .filter((file) => file.endsWith('.asm'))
    .map((file) => {
      const program = join(folder, file.replace('.asm', '.com'));
      timeScript(COMMAND, 'asm', join(PROGRAMS, file), '-o', program);
      return program;
    });
}

/** @param turns Our seconds and the peer's, for the same number of T-states. */
function ratioFigure(subject: string, turns: readonly (readonly number[])[], atLeast: number): Figure {
  const [ours, peers] = [0, 1].map((side) => spread(turns.map((turn) => T_STATES / MILLION / turn[side])));
  return {
    subject,
    samples: turns.map(([our, peer]) => peer / our),
    unit: '× the peer',
    target: { atLeast },
    remark: `million T-states a second: ours ${ours}, the peer's ${peers}`,
  };
}

export function* timeCores(bench: Bench): Iterable<Figure> {
  const peer = buildPeer(bench);
  for (const program of [...ownPrograms(bench), ...bench.programs]) {
    const turns = repeat(bench.runs, () => {
      const ours = timeScript(COMMAND, 'z80', 'cpm', program, '--t-states', `${T_STATES}`);
      const theirs = timeScript(peer, program, `${T_STATES}`);
      if (ours.stdout === '' || ours.stdout !== theirs.stdout) throw new Error(`The cores disagree on ${program}.`);
      return [ours.seconds, theirs.seconds];
    });
    yield ratioFigure(basename(program), turns, 1.5);
  }
}

/** The peer runs the user's first program, or else each of ours in turn. */
export function* timeMachines(bench: Bench): Iterable<Figure> {
  const peer = buildPeer(bench);
  const programs = bench.programs.length > 0 ? bench.programs.slice(0, 1) : ownPrograms(bench);
  const [play, wav] = ['machine.play', 'machine.wav'].map((file) => join(bench.folder, file));
  for (const { subject, name, atLeast, scenario } of MACHINES) {
    writeFileSync(play, scenario);
    const turns = Array.from({ length: bench.runs }, (_, run) => [
      timeScript(COMMAND, 'run', name, play, '--seconds', `${MACHINE_SECONDS}`, '--wav', wav).seconds,
      timeScript(peer, programs[run % programs.length], `${T_STATES}`).seconds,
    ]);
    yield ratioFigure(subject, turns, atLeast);
  }
}
