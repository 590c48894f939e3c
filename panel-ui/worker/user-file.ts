import { InputError } from '../../emulator/base/input-error.ts';
import { describeSize } from '../../emulator/base/wording.ts';

export async function readUserFile(file: File, maxBytes: number): Promise<Uint8Array> {
  if (file.size > maxBytes) {
    throw new InputError(file.name, null, `the file is larger than the limit of ${describeSize(maxBytes)}`);
  }
  const contents = await file.arrayBuffer().catch(() => {
    throw new InputError(file.name, null, 'cannot read it: it is a folder, or has moved');
  });
  return new Uint8Array(contents);
}
