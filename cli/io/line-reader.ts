import { createReadStream, openSync } from 'node:fs';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../emulator/base/input-error.ts';
import { blamingFile } from './files.ts';

const MAX_LINE_LENGTH = 1 << 20;

/** Streams a UTF-8 file of any size line by line, unpacking it first if its name ends in `.gz`. */
export async function* readLines(path: string): AsyncGenerator<{ text: string; number: number }> {
  const file = createReadStream('', { fd: blamingFile(path, 'read', () => openSync(path, 'r')) });
  const stream = path.toLowerCase().endsWith('.gz') ? file.compose(createGunzip()) : file;
  const decoder = new TextDecoder();
  let number = 1;
  let unfinished = '';
  try {
    for await (const chunk of stream) {
      const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      for (const text of lines) yield { text, number: number++ };
      if (unfinished.length > MAX_LINE_LENGTH) throw new Error('the line is longer than the limit of 1 MiB');
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EISDIR') {
      throw new InputError(path, null, 'cannot read it: it is a directory');
    }
    throw new InputError(path, number, (error as Error).message);
  }
  yield { text: unfinished, number };
}
