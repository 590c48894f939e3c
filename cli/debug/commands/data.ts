import { hex, hexBytes } from '../../../emulator/base/hex.ts';
import { quote } from '../../../emulator/base/wording.ts';
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { CPU_NAMES } from '../../../emulator/debug/symbols/cpu-names.ts';
import { parseCondition } from '../../../emulator/debug/symbols/expression.ts';
import type { PlacedRegister } from '../../../emulator/flowchart/registers.ts';
import { ADDRESS_SPACE } from '../../../emulator/z80/bus.ts';
import { readChoice, readCount, splitCount } from '../arguments.ts';
import type { CommandGroup, CommandReply } from '../command.ts';
import { columns, describeValue } from '../layout.ts';
import { describeDisplays } from '../position.ts';
import type { TerminalSession } from '../session.ts';

const REGISTER_ROWS = [
  ['af', 'bc', 'de', 'hl', 'ix', 'iy', 'sp', 'pc'],
  ['af_', 'bc_', 'de_', 'hl_', 'wz'],
  ['i', 'r', 'im', 'iff1', 'iff2'],
];
/** From bit 7 down. */
const FLAGS = ['sf', 'zf', 'yf', 'hf', 'xf', 'pf', 'nf', 'cf'];
const BYTES_IN_A_ROW = 16;
const USUAL_DUMP = 4 * BYTES_IN_A_ROW;

function describeRegisters({ machine }: TerminalSession): CommandReply {
  const { cpu } = machine.board;
  const registers = Object.fromEntries(Object.entries(CPU_NAMES).map(([name, { get }]) => [name, get(cpu)]));
  const cell = (name: string): string =>
    `${name.toUpperCase().replace('_', "'").padEnd(3)} ${hex(registers[name], hex(CPU_NAMES[name].max, 1).length)}`;
  const flags = FLAGS.map((name) => (registers[name] ? name[0].toUpperCase() : '-')).join('');
  const rows = REGISTER_ROWS.map((names) => names.map(cell));
  return {
    lines: [...columns(rows), `Flags ${flags}${cpu.halted ? ', halted' : ''}`],
    fields: { registers, halted: cpu.halted },
  };
}

function bytesAt({ machine }: TerminalSession, { address, length }: { address: number; length: number }): number[] {
  return [...machine.board.memory.subarray(address, address + length)];
}

function contents(session: TerminalSession, variable: PlacedRegister): number | number[] {
  const bytes = bytesAt(session, variable);
  return variable.isArray ? bytes : bytes[0];
}

function printValue(session: TerminalSession, text: string): CommandReply {
  const { symbols } = session.core;
  const variable = symbols.variable(symbols.spelling(text) ?? '');
  const value = variable?.isArray ? contents(session, variable) : session.evaluate(text);
  return { lines: [`${text} = ${Array.isArray(value) ? value.join(' ') : describeValue(value)}`], fields: { value } };
}

function dump(session: TerminalSession, text: string): CommandReply {
  const { places, symbols } = session.core;
  const [place, count] = splitCount(text);
  const range = places.memory(place);
  const { address } = range;
  const length = readCount(count, ADDRESS_SPACE, range.length > 1 ? range.length : USUAL_DUMP);
  const bytes = bytesAt(session, { address, length });
  const rows: string[][] = [];
  for (let offset = 0; offset < bytes.length; offset += BYTES_IN_A_ROW) {
    const row = bytes.slice(offset, offset + BYTES_IN_A_ROW);
    const [at, name] = [hex(address + offset, 4), symbols.describe(address + offset)];
    rows.push([at, hexBytes(row), String.fromCharCode(...row).replace(/[^ -~]/g, '.'), name === `${at}h` ? '' : name]);
  }
  return { lines: columns(rows), fields: { address, bytes } };
}

function describeVariables(session: TerminalSession, text: string): CommandReply {
  const { symbols, charts } = session.core;
  const all = text.toLowerCase() === 'all';
  if (!all && text !== '') throw new DebugError(`vars takes only all, not ${quote(text)}; print shows one variable`);
  const shown = symbols.variables.filter(
    ({ name, address }) => all || (Object.hasOwn(charts.registers, name) && address >= MEMORY_MAP.WORK_RAM.start),
  );
  const rows = shown.map((variable) => {
    const bytes = bytesAt(session, variable);
    const value = bytes.length > BYTES_IN_A_ROW / 2 ? `(${bytes.length} bytes)` : bytes.join(' ');
    return [variable.name, value, variable.about];
  });
  const variables = Object.fromEntries(shown.map((variable) => [variable.name, contents(session, variable)]));
  return { lines: columns(rows), fields: { variables } };
}

function findSymbols({ core: { symbols } }: TerminalSession, text: string): CommandReply {
  const names = symbols.names.filter((name) => name.toLowerCase().includes(text.toLowerCase())).sort();
  const rows = names.map((name) => [name, describeValue(symbols.valueOf(name))]);
  return {
    lines: names.length > 0 ? columns(rows) : [`No symbol has ${quote(text)} in its name`],
    fields: { symbols: Object.fromEntries(names.map((name) => [name, symbols.valueOf(name)])) },
  };
}

export const DATA: CommandGroup = {
  title: 'Looking at data',
  commands: [
    {
      name: 'regs',
      aliases: ['r', 'registers'],
      summary: "show the CPU's registers and flags",
      answer: describeRegisters,
    },
    {
      name: 'vars',
      aliases: ['v', 'variables'],
      takes: '[all]',
      summary: "show the patent's registers",
      details: "Values are decimal. With all, it adds the firmware's own variables and the tables in ROM.",
      examples: ['vars', 'vars all'],
      completes: ['all'],
      answer: describeVariables,
    },
    {
      name: 'print',
      aliases: ['p'],
      takes: 'EXPRESSION',
      summary: 'show the value of an expression',
      details: "A table's name shows all of it. See help expressions.",
      examples: ['print TPCTR / 8 + 1', 'print TCTR', 'print word(sp)'],
      completes: 'expression',
      answer: printValue,
    },
    {
      name: 'display',
      takes: '[EXPRESSION]',
      summary: 'show an expression after every move',
      examples: ['display TPCTR'],
      completes: 'expression',
      answer(session, text): CommandReply {
        if (text !== '') session.displays.set(text, parseCondition(text, session.core.symbols));
        return describeDisplays(session);
      },
    },
    {
      name: 'undisplay',
      takes: '[EXPRESSION]',
      summary: 'stop showing one, or all',
      examples: ['undisplay TPCTR', 'undisplay'],
      completes: 'expression',
      answer(session, text): CommandReply {
        const { displays } = session;
        if (text === '' || displays.size === 0) displays.clear();
        else displays.delete(readChoice(text, [...displays.keys()], 'display of'));
        return describeDisplays(session);
      },
    },
    {
      name: 'memory',
      aliases: ['x', 'm', 'dump', 'peek'],
      takes: 'PLACE[, LENGTH]',
      summary: 'dump memory in hexadecimal',
      details: `With no length it shows a whole table, or else ${USUAL_DUMP} bytes.`,
      examples: ['memory RPMEM_M', 'memory sp, 8', 'x 8000h 32'],
      completes: 'expression',
      answer: dump,
    },
    {
      name: 'symbols',
      takes: '[TEXT]',
      summary: 'list the symbols that have some text in their names',
      examples: ['symbols roll'],
      completes: 'expression',
      answer: findSymbols,
    },
  ],
};
