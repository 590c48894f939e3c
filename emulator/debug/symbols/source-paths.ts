/**
 * Links, stored edits and debugger scripts name a source file by its short path, such as `NAME/battery.asm`. That
 * leaves out the subfolder, so it stays right when a file moves from one to the other.
 */

/** A firmware's routines: those that its patent draws, and those that we add. */
export const SOURCE_SUBFOLDERS = ['figures', 'support'];

export function shortPath(path: string): string {
  const parts = path.split('/');
  return SOURCE_SUBFOLDERS.includes(parts[1]) ? parts.toSpliced(1, 1).join('/') : path;
}

/** The path in `files` that a short path stands for. Any other path is given back as it is. */
export function fullPath(path: string, files: Readonly<Record<string, string>>): string {
  return Object.keys(files).find((file) => shortPath(file) === path) ?? path;
}
