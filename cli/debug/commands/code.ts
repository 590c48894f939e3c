import { hex, hexBytes } from '../../../emulator/base/hex.ts';
import { grouped } from '../../../emulator/base/wording.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { addressBefore, disassembly } from '../../../emulator/debug/inspect/disassembly.ts';
import { describeFrames } from '../../../emulator/debug/inspect/frames.ts';
import { type SourceLine, sourceAt } from '../../../emulator/debug/inspect/source-line.ts';
import { arrowsOf, type BoxOrigin, RETURN } from '../../../emulator/flowchart/chart.ts';
import { readChoice, readCount, splitCount } from '../arguments.ts';
import type { CommandGroup, CommandReply } from '../command.ts';
import { columns, describeTime, indent, wrap } from '../layout.ts';
import { describeBox, describePosition, nameBox, presentStep } from '../position.ts';
import type { TerminalSession } from '../session.ts';
import { describeLine, linesOf } from '../source.ts';

const USUAL_LINES = 12;
const MAX_LINES = 10_000;
const HERE = '=>';

const MARKS: Readonly<Record<BoxOrigin, string>> = {
  unnumbered: 'The patent has this box, with no number.',
  added: 'This box is not in the patent.',
  mended: 'This box mends a fault of the printed chart.',
  variant: 'This box belongs to a variant that the patent describes in words.',
};

function explain(session: TerminalSession, text: string): CommandReply {
  const { figures, interpreter, mismatch } = session.core.lockstep;
  const steps = figures.flatMap(({ boxes }) => boxes.map(({ step }) => step));
  const step = text === '' ? presentStep(session) : readChoice(text.replace(/^(box |step[ _])/i, ''), steps, 'box');
  if (step === undefined) throw new DebugError('the firmware is in no box; name one after explain');

  const { box } = interpreter.find(step);
  const name = nameBox(session, step);
  const title = figures.find(({ id }) => id === name.figure)?.title;
  const exits = {
    ...(box.kind === 'call' && { calls: box.entry }),
    ...Object.fromEntries(arrowsOf(box).map(({ label, to }) => [label, to])),
  };
  const arrows = Object.entries(exits).map(([label, to]) =>
    to === RETURN ? [label, '→ return'] : [label, `→ ${to}`, nameBox(session, to).caption],
  );
  const mismatchLine = mismatch && `Mismatch at ${describeTime(mismatch.t)}, box ${mismatch.step}: ${mismatch.message}`;
  return {
    lines: [
      `${describeBox(name)}  (${title})`,
      ...indent([...wrap(box.about), ...(box.mark ? [MARKS[box.mark]] : []), ...columns(arrows)]),
      ...(mismatchLine ? [mismatchLine] : []),
    ],
    fields: { box: { ...name, title, about: box.about, mark: box.mark, exits }, mismatch },
  };
}

/** A file or a line of one need have no code; any other place is looked up by its address. */
function findLine(session: TerminalSession, place: string): SourceLine {
  const { sourceMap, symbols, places } = session.core;
  const [, typedFile, line = '1'] = /^(.*?)(?::(\d+))?$/.exec(place) as string[];
  const files = place === '' || symbols.spelling(place) !== undefined ? [] : sourceMap.filesNamed(typedFile);
  if (files.length === 1) return { file: files[0], line: Number(line) };
  // `places` has the words for a file's name that is unknown, or fits several.
  const isFile = files.length > 1 || /\.(asm|inc)$/i.test(place);
  const address = place === '' ? session.pc : places.code(isFile ? `${typedFile}:${line}` : place);
  const span = sourceMap.placeOf(address);
  if (span === undefined) throw new DebugError(`no source line made the byte at ${hex(address, 4)}h; try disassemble`);
  return span;
}

function list(session: TerminalSession, text: string): CommandReply {
  const [place, typedCount] = splitCount(text);
  const count = readCount(typedCount, MAX_LINES, USUAL_LINES);
  const { file, line } = findLine(session, place);
  const all = linesOf(session, file);
  if (line > all.length) throw new DebugError(`${file} ends at line ${all.length}`);

  const first = Math.max(1, line - Math.floor(count / 3));
  const source = all.slice(first - 1, first - 1 + count).map((each, index) => ({ line: first + index, text: each }));
  const here = sourceAt(session.core, session.pc);
  const rows = source.map((each) => [
    here?.file === file && here.line === each.line ? HERE : '',
    `${each.line}`,
    each.text,
  ]);
  return { lines: [file, ...columns(rows, [1])], fields: { file, source } };
}

function disassemble({ core, pc }: TerminalSession, text: string): CommandReply {
  const [place, typedCount] = splitCount(text);
  const count = readCount(typedCount, MAX_LINES, USUAL_LINES);
  const start = place === '' ? addressBefore(core, pc, Math.floor(count / 3)) : core.places.code(place);
  const instructions = disassembly(core, start, count);
  const rows = instructions.map(({ address, bytes, labels, text: instruction }) => [
    address === pc ? HERE : '',
    hex(address, 4),
    hexBytes(bytes),
    labels.length > 0 ? `${labels.at(-1)}:` : '',
    instruction,
  ]);
  return { lines: columns(rows), fields: { instructions } };
}

function backtrace({ core }: TerminalSession): CommandReply {
  const frames = describeFrames(core);
  const rows = frames.map(({ address, name, source, interrupt }, depth) => [
    `#${depth}`,
    hex(address, 4),
    name,
    source === null ? '' : describeLine(source),
    interrupt === null ? '' : `entered by the ${interrupt} interrupt`,
  ]);
  return { lines: columns(rows), fields: { frames } };
}

export const CODE: CommandGroup = {
  title: 'Looking at code',
  commands: [
    {
      name: 'where',
      aliases: ['frame'],
      summary: 'show the position again',
      answer: (session) => describePosition(session),
    },
    {
      name: 'explain',
      aliases: ['e'],
      takes: '[STEP]',
      summary: 'explain this flowchart box, or another',
      details: 'It also reports the mismatch, if the firmware and the flowchart differ.',
      examples: ['explain', 'explain 220'],
      completes: 'boxes',
      answer: explain,
    },
    {
      name: 'list',
      aliases: ['l'],
      takes: '[PLACE] [, LINES]',
      summary: 'show the source around a place',
      details: `A file's name, or the start of it, shows its top. LINES is at most ${grouped(MAX_LINES)}.`,
      examples: ['list', 'list key_on', 'list fig13:80', 'list fig17, 50'],
      completes: 'code',
      answer: list,
    },
    {
      name: 'disassemble',
      aliases: ['dis', 'disas', 'disasm', 'dasm'],
      takes: '[PLACE] [, COUNT]',
      summary: 'show the instructions that memory holds',
      details: `With no place, those around this one. COUNT is at most ${grouped(MAX_LINES)}.`,
      examples: ['disassemble', 'disassemble box 220, 4'],
      completes: 'code',
      answer: disassemble,
    },
    {
      name: 'backtrace',
      aliases: ['bt', 'stack'],
      summary: 'show the calls and interrupts that led here',
      answer: backtrace,
    },
  ],
};
