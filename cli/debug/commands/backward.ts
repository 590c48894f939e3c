import { grouped } from '../../../emulator/base/wording.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { HISTORY_SECONDS } from '../../../emulator/debug/history/history.ts';
import { STEPPED, type Task } from '../../../emulator/debug/stop.ts';
import { readCount, readTime } from '../arguments.ts';
import type { CommandGroup, CommandReply, Ending } from '../command.ts';
import { columns, describeTime } from '../layout.ts';
import type { TerminalSession } from '../session.ts';
import { MAX_STEPS, timeAhead } from './forward.ts';

function landmarks({ core, stopAt: end }: TerminalSession): Record<string, number> {
  return { start: core.history.start, present: Math.max(core.history.present, core.t), end };
}

function readTargetTime(session: TerminalSession, text: string): number {
  const named = Object.entries(landmarks(session)).find(([name]) => name === text.toLowerCase());
  if (named !== undefined) return named[1];
  if (!/^[+-]/.test(text)) return readTime(text);
  return session.core.t + (text[0] === '+' ? 1 : -1) * readTime(text.slice(1).trim());
}

function* goTo(session: TerminalSession, text: string): Task<Ending> {
  const { core } = session;
  const target = readTargetTime(session, text);
  if (target < core.history.start) throw new DebugError(`the history starts at ${describeTime(core.history.start)}`);
  timeAhead(session, target - core.t);
  // Seeking stops at the end of the history; the machine has to run the rest.
  core.seek(target);
  return target > core.t ? yield* core.tick(target - core.t) : STEPPED;
}

export const BACKWARD: CommandGroup = {
  title: 'Backwards',
  commands: [
    {
      name: 'back',
      aliases: ['rs', 'reverse-step', 'reverse-stepi'],
      takes: '[N]',
      summary: 'go back by instructions',
      details: `From inside an instruction, its own start is the first. N is at most ${grouped(MAX_STEPS)}.`,
      examples: ['back', 'back 100'],
      repeats: true,
      move: ({ core }, text) => core.back(readCount(text, MAX_STEPS)),
    },
    {
      name: 'back-box',
      aliases: ['bb'],
      takes: '[N]',
      summary: 'go back by flowchart boxes',
      details: `From inside a box, its own start is the first. N is at most ${grouped(MAX_STEPS)}.`,
      examples: ['back-box', 'back-box 3'],
      repeats: true,
      *move({ core }, text): Task<Ending> {
        const count = readCount(text, MAX_STEPS);
        return count === 0 ? STEPPED : yield* core.backBox(count);
      },
    },
    {
      name: 'reverse-continue',
      aliases: ['rc'],
      summary: 'go back to the last breakpoint or watchpoint',
      details: 'It finds those that were set afterwards, too. With none, it goes to the start of the history.',
      repeats: true,
      move: ({ core }) => core.reverseContinue(),
    },
    {
      name: 'last-write',
      aliases: ['who'],
      takes: 'PLACE',
      summary: 'go back to the instruction that last wrote a byte',
      details: 'It stops before that instruction, so asking again finds the write before.',
      examples: ['last-write TCTR(1)'],
      completes: 'expression',
      repeats: true,
      move: ({ core }, text) => core.lastWrite(core.places.memory(text).address),
    },
    {
      name: 'goto',
      aliases: ['seek'],
      takes: 'TIME',
      summary: 'go to a time, past or future',
      details:
        'A bare number counts T-states, and + or - counts from now. It also takes start, present and end: see ' +
        'history. Breakpoints do not stop it.',
      examples: ['goto 1.5s', 'goto -20ms', 'goto 1500000', 'goto present'],
      completes: ['start', 'present', 'end'],
      move: goTo,
    },
    {
      name: 'history',
      aliases: ['timeline'],
      summary: 'show how far the history reaches',
      details: `The present is the furthest that the machine has run. The ${HISTORY_SECONDS / 60} minutes before it are kept.`,
      answer(session): CommandReply {
        const { start, present, end } = landmarks(session);
        const rows = [
          ['Start of the history', describeTime(start)],
          ['Now', describeTime(session.core.t)],
          ['Present', describeTime(present)],
          ['End of the scenario', describeTime(end)],
        ];
        return { lines: columns(rows), fields: { start, present, end } };
      },
    },
  ],
};
