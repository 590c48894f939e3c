import type { Scene } from '../draw/scene.ts';
import { readRomFile } from '../read-rom-file.ts';

/** Beside the ROMs: what the machine showed at a moment of its demo, as the build found it. */
export function thumbnailFile(instrument: string): string {
  return `${instrument}.thumbnail.json`;
}

export async function loadThumbnail(instrument: string): Promise<Scene> {
  return JSON.parse(new TextDecoder().decode(await readRomFile(thumbnailFile(instrument))));
}
