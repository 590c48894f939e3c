/**
 * Commands from a pipe or a file. Each is answered as soon as its line is whole, so a program can drive the debugger
 * interactively.
 */
import { InputError } from '../../emulator/base/input-error.ts';
import { MAX_PERFORMANCE_FILE_BYTES, PAST_LIMIT } from '../../emulator/formats/limits.ts';
import { decodeText } from '../../emulator/formats/text.ts';
import type { CommandInterpreter } from './interpreter.ts';
import { COMMAND_SOURCE } from './session.ts';

/** An overlong command fails only its own line. This much higher limit ends a stream that has no line breaks. */
const MAX_LINE_BYTES = 1 << 20;

export async function runScript(interpreter: CommandInterpreter, input: AsyncIterable<Buffer>): Promise<void> {
  for await (const line of linesOf(asBytewiseText(input))) {
    await interpreter.execute(() => decodeText(line, COMMAND_SOURCE));
    if (interpreter.session.hasQuit) return;
  }
}

/** UTF-16, which shows by its zero bytes, cannot be cut into lines before it is decoded. It is read whole. */
async function* asBytewiseText(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const held: Buffer[] = [];
  let size = 0;
  let isWide: boolean | undefined;
  for await (const chunk of input) {
    isWide ??= chunk.includes(0);
    if (!isWide) {
      yield chunk;
      continue;
    }
    held.push(chunk);
    size += chunk.length;
    if (size > MAX_PERFORMANCE_FILE_BYTES) throw new InputError(COMMAND_SOURCE, null, PAST_LIMIT.size);
  }
  if (isWide) yield Buffer.from(decodeText(Buffer.concat(held), COMMAND_SOURCE));
}

async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let unfinished = '';
  let endedInReturn = false;
  for await (const chunk of chunks) {
    // Latin-1 keeps every byte as it is, for `decodeText` to judge.
    const text = chunk.toString('latin1');
    const lines = (unfinished + (endedInReturn ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/);
    endedInReturn = text.endsWith('\r');
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield Buffer.from(line, 'latin1');
    if (unfinished.length > MAX_LINE_BYTES) throw new InputError(COMMAND_SOURCE, null, 'a line runs on past 1 MiB');
  }
  yield Buffer.from(unfinished, 'latin1');
}
