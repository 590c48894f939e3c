/** Outputs whose contents are all known before any is written. */
import { blamingFile } from './files.ts';
import { ClosedPipe, type Contents, OutputStream } from './output-stream.ts';
import { isStream } from './paths.ts';
import { PendingFile } from './pending-file.ts';
import { catchingSignals } from './signals.ts';
import { notWritten, Unfinished } from './unfinished.ts';

/** @param model The file whose owner and permissions a file takes, if not the one that it replaces. */
export function writeWhole(path: string, contents: Contents, model?: string): void {
  const output = blamingFile(path, 'write', () => isStream(path))
    ? new OutputStream(path)
    : new PendingFile(path, model);
  try {
    if (output instanceof OutputStream) output.writeNow(contents);
    else output.write(contents);
    output.finish();
  } finally {
    output.close();
  }
}

/** No file is replaced until all have been written. Check the paths first, with `checkOutputs`. */
export async function writeFiles(outputs: readonly (readonly [path: string, contents: Contents])[]): Promise<void> {
  const files = outputs.filter(([path]) => !isStream(path));
  const unwritten = new Set(files.map(([path]) => path));
  const pending: PendingFile[] = [];
  try {
    for (const [path, contents] of outputs) if (isStream(path)) writeToReader(path, contents);
    await catchingSignals(() => {
      for (const [path, contents] of files) {
        const file = new PendingFile(path);
        pending.push(file);
        file.write(contents);
      }
      for (const file of pending) {
        file.finish();
        unwritten.delete(file.path);
      }
    });
  } catch (error) {
    throw new Unfinished([error], outputs.length > 1 ? [...unwritten].map(notWritten) : []);
  } finally {
    for (const file of pending) file.close();
  }
}

/** A reader that has had enough is no reason to leave the other outputs out. */
function writeToReader(path: string, contents: Contents): void {
  try {
    writeWhole(path, contents);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  }
}
