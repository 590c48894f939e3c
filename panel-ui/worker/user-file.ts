import { InputError } from '../../emulator/base/input-error.ts';
import { describeSize } from '../../emulator/base/wording.ts';
import type { UserFile } from '../../emulator/runtime/files.ts';

export async function readUserFile(file: File, maxBytes: number): Promise<UserFile> {
  if (file.size > maxBytes) {
    throw new InputError(file.name, null, `the file is larger than the limit of ${describeSize(maxBytes)}`);
  }
  const contents = await file.arrayBuffer().catch(() => {
    throw new InputError(file.name, null, 'cannot read it: it is a folder, or has moved');
  });
  return { name: file.name, bytes: new Uint8Array(contents) };
}
