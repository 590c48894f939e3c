import type { Scene } from '../draw/scene.ts';
import { readRomFile } from '../read-rom-file.ts';

/** Beside the ROMs: what the machine showed at a moment of its demo, as the build found it. */
export function portraitFile(instrument: string): string {
  return `${instrument}.portrait.json`;
}

export async function loadPortrait(instrument: string): Promise<Scene> {
  return JSON.parse(new TextDecoder().decode(await readRomFile(portraitFile(instrument))));
}
