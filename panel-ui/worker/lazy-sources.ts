import type { FirmwareSources } from '../../emulator/debug/symbols/source-map.ts';
import { loadOutline, loadSources } from '../../roms/rom-files.ts';
import { readRomFile } from '../read-rom-file.ts';

/** The firmware's sources, without their text until `complete`. It is many times the ROM's size, and playing needs none. */
export class LazySources implements FirmwareSources {
  files: FirmwareSources['files'] = {};
  lines: FirmwareSources['lines'] = [];

  private constructor(
    private readonly instrument: string,
    readonly entry: string,
    readonly labels: readonly string[],
  ) {}

  static async open(instrument: string): Promise<LazySources> {
    const { entry, labels } = await loadOutline(instrument, readRomFile);
    return new LazySources(instrument, entry, labels);
  }

  async complete(): Promise<void> {
    if (this.lines.length > 0) return;
    ({ files: this.files, lines: this.lines } = await loadSources(this.instrument, readRomFile));
  }
}
