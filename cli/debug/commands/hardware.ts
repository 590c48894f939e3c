import { suggestion } from '../../../emulator/base/suggestion.ts';
import { grouped, quote } from '../../../emulator/base/wording.ts';
import { fittedSockets } from '../../../emulator/board/address-map.ts';
import type { Wiring } from '../../../emulator/board/wiring.ts';
import { CLOCK_HZ } from '../../../emulator/chips/clock.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { describeChips } from '../../../emulator/debug/inspect/chips.ts';
import { type Profile, profile } from '../../../emulator/debug/profile/profile.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import { readTime } from '../arguments.ts';
import type { CommandGroup, CommandReply } from '../command.ts';
import { columns, describeTime, indent } from '../layout.ts';
import { describePins } from '../position.ts';
import type { TerminalSession } from '../session.ts';

const PROFILE_ROWS = 10;

export function chipWords(wiring: Wiring): string[] {
  return Object.values(fittedSockets(wiring)).flatMap(({ title }) => title.toLowerCase().split(' '));
}

function showChips({ machine, instrument }: TerminalSession, text: string): CommandReply {
  const chips = describeChips(machine, instrument.soundNames).filter(({ title }) =>
    title.toLowerCase().includes(text.toLowerCase()),
  );
  if (chips.length === 0)
    throw new DebugError(`no chip has ${quote(text)} in its title${suggestion(text, chipWords(machine.wiring))}`);
  const lines = chips.flatMap(({ title, ports, registers, table }) => [
    `${title} (ports ${ports})`,
    ...indent([...columns(registers), ...columns(table)]),
  ]);
  return { lines, fields: { chips } };
}

function describeProfile({ from, to, routines, boxes, latencies }: Profile): string[] {
  const share = (tStates: number): string => `${((100 * tStates) / (to - from)).toFixed(1)} %`;
  const tables = [
    [
      ['Routine', 'Calls', 'Own T-states', 'Share', 'With its calls'],
      ...routines
        .slice(0, PROFILE_ROWS)
        .map(({ name, calls, own, inclusive }) => [name, grouped(calls), grouped(own), share(own), share(inclusive)]),
    ],
    [
      ['Box', 'Visits', 'T-states', 'Share'],
      ...boxes
        .slice(0, PROFILE_ROWS)
        .map(({ figure, step, visits, tStates }) => [
          `${step} (Fig. ${figure})`,
          grouped(visits),
          grouped(tStates),
          share(tStates),
        ]),
    ],
    [
      ['Interrupt', 'Taken', 'Lost', 'Longest wait, in T-states'],
      ...latencies.map(({ source, count, lost, worst }) => [
        source,
        grouped(count),
        grouped(lost),
        worst ? grouped(worst.tStates) : '-',
      ]),
    ],
  ];
  return [
    `From ${describeTime(from)} to ${describeTime(to)}`,
    ...tables.flatMap((rows) => ['', ...columns(rows, [1, 2, 3, 4])]),
  ];
}

function* showProfile({ core }: TerminalSession, text: string): Task<CommandReply> {
  const from = Math.max(core.history.start, core.t - (text === '' ? CLOCK_HZ : readTime(text)));
  if (from === core.t) throw new DebugError('no time has passed yet, so there is nothing to profile; run first');
  const result = yield* profile(core, from, core.t);
  return { lines: describeProfile(result), fields: { ...result } };
}

export const HARDWARE: CommandGroup = {
  title: 'Looking at the hardware',
  commands: [
    {
      name: 'chips',
      aliases: ['chip'],
      takes: '[NAME]',
      summary: "show the chips' registers, decoded",
      details: "Any part of a chip's title picks it.",
      examples: ['chips', 'chips rhythm', 'chips timer'],
      completes: 'chips',
      answer: showChips,
    },
    {
      name: 'pins',
      summary: "show the CPU's pins in this T-state",
      details: 'A pin is active when low. ↓ marks one that falls half-way through the T-state, and ↑ one that rises.',
      answer: (session) => describePins(session),
    },
    {
      name: 'profile',
      takes: '[DURATION]',
      summary: 'show where the CPU spent its recent time',
      details: `The default is the last second. It shows the ${PROFILE_ROWS} busiest routines and boxes; --json has all.`,
      examples: ['profile', 'profile 100ms'],
      answer: showProfile,
    },
  ],
};
