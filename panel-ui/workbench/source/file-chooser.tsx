import type { JSX } from 'preact';
import { fileName } from '../places.ts';

interface Props {
  /** In the order in which the assembler reads them. */
  readonly files: readonly string[];
  readonly changed: readonly string[];
  readonly file: string;
  readonly onChoose: (file: string) => void;
}

export function FileChooser({ files, changed, file, onChoose }: Props): JSX.Element {
  const folderOf = (path: string): string => path.slice(0, -fileName(path).length);
  // The instrument's own folder is first, as it holds the entry; what the build writes is the least worth reading.
  const folders = [...new Set(files.map(folderOf))].sort((a, b) => a.split('/').length - b.split('/').length);
  return (
    <select aria-label="File" title={file} value={file} onChange={(event): void => onChoose(event.currentTarget.value)}>
      {folders.map((folder) => (
        <optgroup key={folder} label={folder}>
          {files
            .filter((path) => folderOf(path) === folder)
            .map((path) => (
              <option key={path} value={path}>
                {changed.includes(path) ? `• ${fileName(path)} (edited)` : fileName(path)}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}
