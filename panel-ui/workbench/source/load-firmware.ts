import type { Firmware } from '../../../emulator/runtime/firmware.ts';
import { WAVE_ROM_FILE } from '../../../roms/rom-files.ts';
import { readRomFile } from '../../read-rom-file.ts';
import type { Command } from '../../worker/commands.ts';
import type { WorkbenchContext } from '../context.ts';
import { movedLine } from './moved-line.ts';

/** Restarts the machine on another ROM. A breakpoint that was asked for by line goes where its line has gone. */
export async function loadFirmware(latest: () => WorkbenchContext, firmware: Firmware | null): Promise<void> {
  // An edit may give drums to an instrument that had none.
  const waves = firmware && latest().instrument.isDrumless ? await readRomFile(WAVE_ROM_FILE) : undefined;
  const workbench = latest();
  const { files } = firmware?.sources ?? workbench.originalSources;
  const moved = workbench.status.breakpoints.flatMap((breakpoint) => {
    const span =
      breakpoint.on === 'code' && /:\d+$/.test(breakpoint.place) && workbench.sourceMap.placeOf(breakpoint.address);
    if (!span || !(span.file in files)) return [];
    const line = movedLine(workbench.sources.files[span.file], files[span.file], span.line);
    return line === span.line ? [] : { ...breakpoint, place: `${span.file}:${line}` };
  });
  const commands: Command[] = [
    ...moved.map(({ id }) => ({ type: 'remove-breakpoint', id }) as const),
    { type: 'load-firmware', firmware, waves },
    ...moved.map((request) => ({ type: 'add-breakpoint', request }) as const),
  ];
  // Sent together, so that the new machine does not run far without them.
  await Promise.all(commands.map((command) => workbench.command(command)));
  for (const { id, place } of latest().status.breakpoints) {
    if (moved.some((each) => each.place === place && !each.isEnabled))
      workbench.attempt({ type: 'enable-breakpoint', id, isEnabled: false });
  }
}
