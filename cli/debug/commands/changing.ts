import { findName } from '../../../emulator/base/suggestion.ts';
import { quote } from '../../../emulator/base/wording.ts';
import type { TimedAction } from '../../../emulator/board/performance.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { CPU_NAMES } from '../../../emulator/debug/symbols/cpu-names.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { formatTime } from '../../../emulator/formats/scenario/time.ts';
import { VERBS } from '../../../emulator/formats/scenario/verbs.ts';
import { ADDRESS_SPACE } from '../../../emulator/z80/bus.ts';
import { REGISTER_NAMES } from '../../../emulator/z80/register-file.ts';
import { splitFirst } from '../arguments.ts';
import type { CommandGroup, CommandReply, DebugCommand, Vocabulary } from '../command.ts';
import { describeTime, describeValue } from '../layout.ts';
import { COMMAND_SOURCE, type TerminalSession } from '../session.ts';

const HISTORY_DISCARDED = 'That was in the past, so the later history is discarded.';

function readActions({ machine, line }: TerminalSession, text: string): TimedAction[] {
  const { actions } = parseScenario(text, COMMAND_SOURCE, machine.wiring, machine.roms.symbols);
  if (actions.length === 0) throw new DebugError('option and end belong in a scenario; use --set and --seconds');
  return actions.map((action) =>
    action.kind === 'expect' ? { ...action, place: `${COMMAND_SOURCE}:${line}` } : action,
  );
}

function changed(said: string, newFuture: boolean, fields = {}): CommandReply {
  return { lines: [said, ...(newFuture ? [HISTORY_DISCARDED] : [])], fields: { ...fields, newFuture } };
}

function schedule({ core }: TerminalSession, actions: readonly TimedAction[], delay: number): CommandReply {
  const timed = actions.map((action) => ({ ...action, t: action.t + delay }));
  const due = timed[0].t;
  const when = due > core.t ? `Due at ${describeTime(due)}` : 'Given; the firmware finds it as it runs on';
  return changed(when, core.input(timed), { due });
}

/** No time passes between two commands, so an input waits until the firmware is sure to see it, and the one before. */
function play(session: TerminalSession, text: string): CommandReply {
  const { core, machine, inputTimer } = session;
  const actions = readActions(session, `0ms ${text}`);
  if (machine.now < core.history.present) inputTimer.reset();
  return schedule(session, inputTimer.time(actions, core.t), 0);
}

function edit(session: TerminalSession, text: string): CommandReply {
  const actions = readActions(session, `0ms ${text}`).map(({ t: _, ...action }) => action);
  return changed('Changed', session.core.edit(actions));
}

/** A check changes nothing, so it stays out of the log, where it would discard the later history. */
function check(session: TerminalSession, text: string): CommandReply {
  const { machine } = session;
  const before = machine.failures.size;
  for (const action of readActions(session, `0ms ${text}`)) machine.perform(action);
  const holds = machine.failures.size === before;
  return { lines: holds ? ['As expected'] : [], fields: { holds } };
}

function fitted(value: number, max: number, target: string): number {
  // A negative number is taken as the assembler takes it, in two's complement.
  const isSigned = max >= 0xff && value < 0 && value >= -(max + 1) / 2;
  if (isSigned || (value >= 0 && value <= max)) return value & max;
  throw new DebugError(`${value} does not fit in ${quote(target)}, which holds 0 to ${max}`);
}

function set(session: TerminalSession, text: string): CommandReply {
  const { core, machine } = session;
  const [target, typed] = /^([^=]+?) ?= ?(.*)$/.exec(text)?.slice(1) ?? splitFirst(text);
  const knobs = machine.wiring.knobs.map(({ name }) => name);
  if (findName(target, knobs) !== undefined) return play(session, `set ${text}`);
  if (typed === '') throw new DebugError(`${quote(target)} needs a value, as in: set a = 5`);

  const register = target.toLowerCase().replace(/['′]$/, '_');
  if (!Object.hasOwn(CPU_NAMES, register) || core.symbols.spelling(target) === target) {
    return setMemory(session, target, typed);
  }
  const { max, edits } = CPU_NAMES[register];
  const value = fitted(session.evaluate(typed), max, target);
  // A flag shares its register with others, which the begun instruction may yet change.
  if (core.t > machine.now) complete(core.step());
  return changed(`${target} = ${describeValue(value)}`, core.edit(edits(machine.board.cpu, value)), { value });
}

function setMemory(session: TerminalSession, target: string, typed: string): CommandReply {
  const { core } = session;
  const [, size, inside, bracketed] = /^(?:(byte|word) ?\((.*)\)|\[(.*)\])$/i.exec(target) ?? [];
  const { address } = core.places.memory(inside ?? bracketed ?? target);
  const isWord = size?.toLowerCase() === 'word';
  const values = typed.split(',').map((each) => fitted(session.evaluate(each), isWord ? 0xffff : 0xff, target));
  const bytes = isWord ? values.flatMap((value) => [value & 0xff, value >> 8]) : values;
  if (address + bytes.length > ADDRESS_SPACE) throw new DebugError('these bytes run past the last address, FFFFh');
  const symbol = core.symbols.describe(address);
  const newFuture = core.edit([{ kind: 'poke', symbol, address, bytes }]);
  return changed(`${symbol} = ${values.map(describeValue).join(', ')}`, newFuture, { address, bytes });
}

/** A scenario's verb, with its words as a scenario has them. */
function verb(
  name: string,
  takes: string,
  summary: string,
  example: string,
  completes?: Vocabulary,
  act = play,
): DebugCommand {
  return {
    name,
    takes,
    summary,
    details: 'It is written as in a scenario. A time before it, such as +50ms or 2s, delays it.',
    examples: [`${name} ${example}`],
    completes,
    answer: (session, text): CommandReply => act(session, `${name} ${text}`),
  };
}

/** A line of a scenario, with its time. */
export const TIMED_INPUT: DebugCommand = {
  name: 'input',
  takes: 'TIME ACTION',
  summary: 'schedule a line of a scenario',
  details: 'A time with + counts from now. The word input may be left out.',
  examples: ['input +50ms tap PDS1', '2s down C3 E3'],
  completes: Object.keys(VERBS),
  answer(session, text): CommandReply {
    const { t } = session.core;
    const actions = readActions(session, text);
    const delay = text.startsWith('+') ? t : 0;
    if (actions[0].t + delay >= t) return schedule(session, actions, delay);
    const time = formatTime(actions[0].t);
    throw new DebugError(`${time} has passed; goto ${time} first, or write a time with + to count from now`);
  },
};

export const CHANGING: CommandGroup = {
  title: 'Changing',
  commands: [
    {
      name: 'set',
      takes: 'TARGET = VALUE[, VALUE…]',
      summary: 'change a register, a flag, memory, the ROM or a knob',
      details:
        'A value is an expression; several fill successive bytes. An instruction that has begun is finished first. ' +
        "A knob's name outranks a variable's: write [NAME] for the variable.",
      examples: ['set a = 5', 'set zf = 1', 'set TCTR(3) = 20', 'set [step_276] = 0, 0', 'set TMN 140'],
      completes: 'settable',
      answer: set,
    },
    verb('tap', 'SWITCH…', 'press switches for 20 ms', 'PDS1', 'switches'),
    verb('press', 'SWITCH…', 'hold switches down', 'RLS', 'switches'),
    verb('release', 'SWITCH…', 'let switches go', 'RLS', 'switches'),
    verb('down', 'KEY…', 'hold keys of the keyboard down', 'C3 E3 67'),
    verb('up', 'KEY…', 'let keys go', 'C3 E3 67'),
    verb('midi', 'BYTE…', 'send hexadecimal bytes to MIDI IN', '90 3C 64'),
    verb('poke', 'SYMBOL BYTE…', 'write hexadecimal bytes to RAM', 'TCTR+2 05 00', 'expression', edit),
    verb('register', 'NAME VALUE', 'write a hexadecimal value to a register', 'A 7F', REGISTER_NAMES, edit),
    verb(
      'expect',
      'SYMBOL BYTE…',
      'make the exit status 1 unless memory holds these bytes',
      'START 00',
      'expression',
      check,
    ),
    TIMED_INPUT,
  ],
};
