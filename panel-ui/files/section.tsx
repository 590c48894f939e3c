/** The parts that the sections of the Files dialog are made of. */
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import { Button, download, HiddenFileInput } from '../ui/controls.tsx';

/** The text that it gives, or the error that it throws, is shown in the dialog. */
export type FileAction = () => unknown;

export const RunAction = createContext<(action: FileAction) => Promise<void>>(async () => {});

interface SectionProps {
  readonly title: string;
  readonly about: string;
  readonly children: ComponentChildren;
  /** Goes under the buttons. */
  readonly below?: JSX.Element;
}

export function Section({ title, about, children, below }: SectionProps): JSX.Element {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <p>{about}</p>
      <div class="buttons">{children}</div>
      {below}
    </section>
  );
}

interface LabelProps {
  readonly label: string;
  readonly id?: string;
  readonly disabled?: boolean;
  readonly 'aria-label'?: string;
}

export function ActionButton({ label, action, ...attributes }: LabelProps & { action: FileAction }): JSX.Element {
  const run = useContext(RunAction);
  return (
    <Button keepsFocus onPress={(): Promise<void> => run(action)} {...attributes}>
      {label}
    </Button>
  );
}

/** Saves what `make` gives under this name. */
export function SaveButton({
  name,
  make,
  ...props
}: LabelProps & { name: string; make(): Promise<BlobPart> }): JSX.Element {
  const save = async (): Promise<string> => {
    download(new File([await make()], name));
    return `Saved as ${name}.`;
  };
  return <ActionButton action={save} {...props} />;
}

export function OpenButton({
  label,
  accept,
  open,
}: LabelProps & { accept: string; open(file: File): unknown }): JSX.Element {
  const run = useContext(RunAction);
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <ActionButton label={label} action={(): void => chooser.current?.click()} />
      <HiddenFileInput accept={accept} inputRef={chooser} onFile={(file): Promise<void> => run(() => open(file))} />
    </>
  );
}
