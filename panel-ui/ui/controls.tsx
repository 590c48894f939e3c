import type { ComponentProps, JSX, Ref } from 'preact';
import { useState } from 'preact/hooks';

/** After a click by pointer the element gives up the focus, so that Space goes back to the instrument. */
export function blurAfterPointer({ detail, currentTarget }: MouseEvent): void {
  if (detail > 0 && currentTarget instanceof HTMLElement) currentTarget.blur();
}

type ButtonProps = ComponentProps<'button'> & {
  /** The button is busy, and takes no other click, until what this returns has settled. */
  readonly onPress?: () => unknown;
  readonly keepsFocus?: boolean;
};

export function Button({ onPress, keepsFocus, ...attributes }: ButtonProps): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const onClick = async (event: MouseEvent): Promise<void> => {
    if (!keepsFocus) blurAfterPointer(event);
    if (isBusy) return;
    setBusy(true);
    try {
      await onPress?.();
    } finally {
      setBusy(false);
    }
  };
  return <button type="button" aria-busy={isBusy || undefined} onClick={onClick} {...attributes} />;
}

interface FileInputProps {
  readonly id?: string;
  /** The extensions that the browser offers first, as `.wav,.wave`. */
  readonly accept?: string;
  /** A click on it opens the browser's file chooser. */
  readonly inputRef: Ref<HTMLInputElement>;
  readonly onFile: (file: File) => void;
}

export function HiddenFileInput({ inputRef, onFile, ...attributes }: FileInputProps): JSX.Element {
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const [file] = input.files ?? [];
    // So that the same file can be chosen again.
    input.value = '';
    if (file) onFile(file);
  };
  return <input type="file" hidden ref={inputRef} onChange={onChange} {...attributes} />;
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  URL.revokeObjectURL(href);
}

export function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}
