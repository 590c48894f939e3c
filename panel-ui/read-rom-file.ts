import { InputError } from '../emulator/base/input-error.ts';

export async function readRomFile(file: string): Promise<Uint8Array> {
  const path = `roms/${file}`;
  const response = await fetch(path).catch(() => undefined);
  if (!response?.ok) {
    throw new InputError(path, null, `cannot load it: ${response ? `status ${response.status}` : 'no answer'}`);
  }
  return new Uint8Array(await response.arrayBuffer());
}
