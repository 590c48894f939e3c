import { grouped } from '../../../emulator/base/wording.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { INTERRUPT_SOURCES } from '../../../emulator/chips/interrupt-controller.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import type { Goal } from '../../../emulator/debug/goals.ts';
import { STEPPED, type Task } from '../../../emulator/debug/stop.ts';
import { readChoice, readCount, readNumber, readTime } from '../arguments.ts';
import type { CommandGroup, Ending } from '../command.ts';
import type { TerminalSession } from '../session.ts';

const MAX_MINUTES_AHEAD = 10;
export const MAX_STEPS = 10_000_000;
/** The highest count for a command that restarts the machine for each repeat. */
const MAX_REPEATS = 100_000;
/** A goal that is not reached in this much emulated time is given up. */
const TIMEOUT_SECONDS = 10;
const TIMEOUT = fromSeconds(TIMEOUT_SECONDS);

const GIVES_UP = `It gives up after ${TIMEOUT_SECONDS} emulated seconds.`;
const WAITS = `It gives up at the scenario's end, or after ${TIMEOUT_SECONDS} emulated seconds if that is later.`;
const AT_END: Ending = { reason: 'end', message: 'The scenario has ended' };

/**
 * The time `length` from now, refused if it is past the scenario's end, the history's end and the limit for one
 * command.
 */
export function timeAhead({ core, stopAt: end }: TerminalSession, length: number): number {
  const latest = Math.max(end, core.history.present, core.t + fromSeconds(MAX_MINUTES_AHEAD * 60));
  if (core.t + length <= latest) return core.t + length;
  throw new DebugError(`past the scenario's end, one command goes at most ${MAX_MINUTES_AHEAD} minutes ahead`);
}

function gaveUp(wanted: string): Ending {
  return { reason: 'limit', message: `Gave up waiting for ${wanted}` };
}

function* pursue({ core }: TerminalSession, goal: Goal, wanted: string, deadline = 0): Task<Ending> {
  return (yield* core.run(goal, Math.max(deadline, core.t + TIMEOUT))) ?? gaveUp(wanted);
}

/** Does a move `count` times, or until one ends for another reason than `usual`. */
function* repeat(count: number, usual: readonly Ending['reason'][], move: () => Task<Ending>): Task<Ending> {
  let ending: Ending = STEPPED;
  for (let done = 0; done < count; done++, yield) {
    ending = yield* move();
    if (!usual.includes(ending.reason)) break;
  }
  return ending;
}

/** The timeout is for each box, so a long count goes on for as long as boxes keep coming. */
function* passBoxes(session: TerminalSession, count: number): Task<Ending> {
  let left = count;
  const accepts = (): boolean => left-- > 0;
  while (left > 0) {
    const before = left;
    const ending = yield* pursue(session, { to: 'box', count: left, accepts }, 'the next box');
    if (ending.reason !== 'limit' || left === before) return ending;
  }
  return STEPPED;
}

function* runOn({ core, stopAt: end, isInteractive }: TerminalSession): Task<Ending> {
  const limit = isInteractive && core.t >= end ? Number.POSITIVE_INFINITY : end;
  const ending = isInteractive ? { ...AT_END, message: `${AT_END.message}; continue again to run past it` } : AT_END;
  return (yield* core.run(null, limit)) ?? ending;
}

export const FORWARD: CommandGroup = {
  title: 'Forwards',
  commands: [
    {
      name: 'tick',
      aliases: ['t'],
      takes: '[N]',
      summary: 'step by T-states',
      details:
        "Inside an instruction it shows that T-state's pins, while registers and memory stay as they were before " +
        `the instruction. Breakpoints do not stop it. ` +
        `It goes at most ${MAX_MINUTES_AHEAD} minutes ahead, or to the scenario's end if that is later.`,
      examples: ['tick', 'tick 4', 'tick 2ms'],
      repeats: true,
      move: (session, text) => session.core.tick(timeAhead(session, readTime(text || '1')) - session.core.t),
    },
    {
      name: 'step',
      aliases: ['s', 'si', 'stepi'],
      takes: '[N]',
      summary: 'step by instructions, into calls and interrupts',
      details: `Taking an interrupt counts as one. Breakpoints do not stop it. N is at most ${grouped(MAX_STEPS)}.`,
      examples: ['step', 'step 100'],
      repeats: true,
      move: ({ core }, text) => core.step(readCount(text, MAX_STEPS)),
    },
    {
      name: 'next',
      aliases: ['n', 'ni', 'nexti', 'over'],
      takes: '[N]',
      summary: 'step by instructions, over calls and interrupts',
      details: `${GIVES_UP} N is at most ${grouped(MAX_REPEATS)}.`,
      examples: ['next', 'next 5'],
      repeats: true,
      move: (session, text) =>
        repeat(readCount(text, MAX_REPEATS), ['step'], () => pursue(session, { to: 'next' }, 'the next instruction')),
    },
    {
      name: 'finish',
      aliases: ['fin', 'out'],
      summary: 'run until this routine or interrupt returns',
      details: GIVES_UP,
      repeats: true,
      move: (session) => pursue(session, { to: 'finish' }, 'the return'),
    },
    {
      name: 'box',
      aliases: ['bx'],
      takes: '[N]',
      summary: 'step by flowchart boxes',
      details: `N counts boxes, up to ${grouped(MAX_STEPS)}; to reach one by its number, use until. ${GIVES_UP}`,
      examples: ['box', 'box 10'],
      repeats: true,
      move: (session, text) => passBoxes(session, readCount(text, MAX_STEPS)),
    },
    {
      name: 'continue',
      aliases: ['c', 'cont', 'run', 'go'],
      takes: '[N | DURATION]',
      summary: "run to a breakpoint or the scenario's end",
      details:
        "From the scenario's end it runs on at the prompt, and stays there in a script. With N it goes to the Nth " +
        "stop. With a duration it runs for at most that long, past the scenario's end if need be.",
      examples: ['continue', 'continue 3', 'continue 50ms'],
      repeats: true,
      *move(session, text): Task<Ending> {
        if (text === '' || readNumber(text) !== undefined) {
          return yield* repeat(readCount(text, MAX_REPEATS), ['breakpoint', 'watchpoint'], () => runOn(session));
        }
        return (yield* session.core.run(null, timeAhead(session, readTime(text)))) ?? STEPPED;
      },
    },
    {
      name: 'until',
      aliases: ['u', 'advance'],
      takes: 'PLACE',
      summary: 'run to a place',
      details: WAITS,
      examples: ['until box 220', 'until key_on'],
      completes: 'code',
      repeats: true,
      move(session, text): Task<Ending> {
        const { places, symbols } = session.core;
        const [address, doubt] = [places.code(text), places.doubtAbout(text)];
        if (doubt !== undefined) session.warn(doubt);
        return pursue(session, { to: 'address', address }, symbols.describe(address), session.stopAt);
      },
    },
    {
      name: 'interrupt',
      aliases: ['irq'],
      takes: '[SOURCE]',
      summary: 'run until the CPU takes an interrupt',
      details: `The sources are ${INTERRUPT_SOURCES.join(', ')}. ${WAITS}`,
      examples: ['interrupt', 'interrupt tempo'],
      completes: INTERRUPT_SOURCES,
      repeats: true,
      move(session, text): Task<Ending> {
        const source = text === '' ? undefined : readChoice(text, INTERRUPT_SOURCES, 'interrupt');
        return pursue(session, { to: 'interrupt', source }, 'the interrupt', session.stopAt);
      },
    },
    {
      name: 'key-on',
      aliases: ['k', 'keyon'],
      summary: 'run until a tone generator is keyed on',
      details: WAITS,
      repeats: true,
      move: (session) => pursue(session, { to: 'key-on' }, 'a key-on', session.stopAt),
    },
  ],
};
