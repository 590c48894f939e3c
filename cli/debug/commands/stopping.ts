import { hex } from '../../../emulator/base/hex.ts';
import { counted, quote } from '../../../emulator/base/wording.ts';
import { ACCESSES, type Breakpoint, type Guard, type WatchAccess } from '../../../emulator/debug/breakpoints.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { sourceAt } from '../../../emulator/debug/inspect/source-line.ts';
import { ADDRESS_SPACE } from '../../../emulator/z80/bus.ts';
import { readChoice, readCount, readNumber, splitCount, splitFirst } from '../arguments.ts';
import type { CommandGroup, CommandReply, DebugCommand } from '../command.ts';
import { columns } from '../layout.ts';
import type { TerminalSession } from '../session.ts';
import { describeLine } from '../source.ts';

const GUARDS: Readonly<Record<Guard, string>> = {
  'rom-write': 'stops after a write to ROM',
  'stack-overflow': 'stops when the stack outgrows its space',
  mismatch: 'stops where the firmware first differs from its flowchart',
};
const GUARD_NAMES = Object.keys(GUARDS) as Guard[];

function splitCondition(text: string): [place: string, condition: string | undefined] {
  const parts = /^(.*?)(?:^| )if\b ?(.*)$/i.exec(text);
  return parts === null ? [text, undefined] : [parts[1], parts[2]];
}

function describe(session: TerminalSession, breakpoint: Breakpoint): string {
  const { id, on, address, length, condition, isEnabled } = breakpoint;
  const name = on === 'port' ? `port ${breakpoint.place}` : session.core.symbols.describe(address);
  const tail = `${condition === undefined ? '' : ` if ${condition}`}${isEnabled ? '' : ' (disabled)'}`;
  if (on === 'code') {
    const source = sourceAt(session.core, address);
    return `Breakpoint ${id} at ${name} (${hex(address, 4)}h${source ? `, ${describeLine(source)}` : ''})${tail}`;
  }
  const extent = `${hex(address, on === 'port' ? 2 : 4)}h, ${counted(length, on === 'port' ? 'port' : 'byte')}`;
  return `Watchpoint ${id} on ${breakpoint.access} of ${name} (${extent})${tail}`;
}

function addBreakpoint(session: TerminalSession, text: string): CommandReply {
  const [typed, condition] = splitCondition(text);
  const place = typed.replace(/^\*/, '') || `${hex(session.pc, 4)}h`;
  const breakpoint = session.core.breakpoints.add({ on: 'code', place, condition });
  const { warning } = breakpoint;
  if (warning !== undefined) session.warn(warning);
  return { lines: [describe(session, breakpoint)], fields: { breakpoint, warning } };
}

function addWatchpoint(session: TerminalSession, text: string): CommandReply {
  const [subject, condition] = splitCondition(text);
  const [, access = 'change', port, rest] = new RegExp(`^(?:(${ACCESSES.join('|')}) )?(port )?(.*)$`, 'i').exec(
    subject,
  ) as (string | undefined)[];
  const [place, typedLength] = splitCount(rest ?? '');
  const on = port === undefined ? 'memory' : 'port';
  const room = (on === 'port' ? 0x100 : ADDRESS_SPACE) - session.core.places[on](place).address;
  const length = typedLength === '' ? undefined : readCount(typedLength, room);
  if (length === 0) throw new DebugError('a watchpoint needs a length of at least 1');
  const breakpoint = session.core.breakpoints.add({
    on,
    access: access.toLowerCase() as WatchAccess,
    place,
    length,
    condition,
  });
  return { lines: [describe(session, breakpoint)], fields: { breakpoint } };
}

/** All are checked before any is changed. With no number, it is all of them. */
function readIds({ core }: TerminalSession, text: string): number[] {
  const known = core.breakpoints.all.map(({ id }) => id);
  if (text === '' || text.toLowerCase() === 'all') return known;
  const ids = text.split(/[ ,]+/).map((word) => {
    const id = readNumber(word);
    if (id !== undefined && known.includes(id)) return id;
    throw new DebugError(`there is no breakpoint ${quote(word)}; breakpoints lists their numbers`);
  });
  return [...new Set(ids)];
}

function forEachBreakpoint(
  description: Pick<DebugCommand, 'name' | 'aliases' | 'summary'>,
  change: (session: TerminalSession, id: number) => void,
): DebugCommand {
  const { name } = description;
  return {
    ...description,
    takes: '[N…]',
    details: 'With no number, it applies to all of them.',
    examples: [`${name} 2`, name],
    answer(session, text): CommandReply {
      const ids = readIds(session, text);
      for (const id of ids) change(session, id);
      const done = `${name[0].toUpperCase()}${name.slice(1)}d ${ids.join(', ') || 'nothing'}`;
      return { lines: [done], fields: { [`${name}d`]: ids } };
    },
  };
}

function setGuard({ core: { breakpoints } }: TerminalSession, text: string): CommandReply {
  if (text !== '') {
    const [typedName, typedState] = splitFirst(text);
    const guard = readChoice(typedName, GUARD_NAMES, 'guard');
    const isOn = readChoice(typedState || 'on', ['on', 'off'], 'setting') === 'on';
    breakpoints.guards = GUARD_NAMES.filter((name) => (name === guard ? isOn : breakpoints.guards.includes(name)));
  }
  const { guards } = breakpoints;
  const rows = GUARD_NAMES.map((name) => [name, guards.includes(name) ? 'on' : 'off', GUARDS[name]]);
  return { lines: columns(rows), fields: { guards } };
}

export const STOPPING: CommandGroup = {
  title: 'Stopping',
  commands: [
    {
      name: 'break',
      aliases: ['b', 'bp'],
      takes: '[PLACE] [if EXPRESSION]',
      summary: 'stop before the instruction at a place',
      details: 'With no place, it is this instruction. See help places and help expressions.',
      examples: ['break step_238 if TPCTR == 16', 'break box 220', 'break fig13:40', 'break 0100h'],
      completes: 'code',
      answer: addBreakpoint,
    },
    {
      name: 'watch',
      aliases: ['w', 'wp'],
      takes: `[${ACCESSES.join('|')}] [port] PLACE[, LENGTH] [if EXPRESSION]`,
      summary: 'stop after memory changes, or a port is used',
      details:
        "The default is change: a write of another value, or any write to a port. A table's name covers all of it. " +
        'In the condition, value is the byte on the bus.',
      examples: ['watch TPCTR', 'watch write TCTR(3) if value < 5', 'watch read 8000h, 16', 'watch access port 50h'],
      completes: 'watch',
      answer: addWatchpoint,
    },
    forEachBreakpoint(
      { name: 'delete', aliases: ['d', 'del'], summary: 'remove breakpoints and watchpoints' },
      ({ core }, id) => core.breakpoints.remove(id),
    ),
    forEachBreakpoint({ name: 'disable', summary: 'disable them without deleting them' }, ({ core }, id) =>
      core.breakpoints.setEnabled(id, false),
    ),
    forEachBreakpoint({ name: 'enable', summary: 'enable them again' }, ({ core }, id) =>
      core.breakpoints.setEnabled(id, true),
    ),
    {
      name: 'breakpoints',
      aliases: ['bl'],
      summary: 'list the breakpoints and watchpoints',
      answer(session): CommandReply {
        const breakpoints = session.core.breakpoints.all;
        const lines = breakpoints.map((breakpoint) => describe(session, breakpoint));
        return { lines: lines.length > 0 ? lines : ['No breakpoints'], fields: { breakpoints } };
      },
    },
    {
      name: 'guard',
      aliases: ['guards'],
      takes: '[NAME] [on|off]',
      summary: 'list the guards, or turn one on or off',
      details: GUARD_NAMES.map((name) => `The ${name} guard ${GUARDS[name]}.`).join(' '),
      examples: ['guard', 'guard mismatch on'],
      completes: [...GUARD_NAMES, 'on', 'off'],
      answer: setGuard,
    },
  ],
};
