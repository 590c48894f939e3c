import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { alternatives } from '../../emulator/base/wording.ts';
import type { FileTarget } from '../files/open.ts';
import { Button, HiddenFileInput } from '../ui/controls.tsx';
import { cannotOpen, clearProblem, messageOf, showNotice, showProblem, withStyles } from '../ui/page.tsx';
import { useMachineEvent, useWindowEvent } from '../ui/store.ts';

/** The Files button, and files that are dropped on the page. The dialog is not fetched before it is wanted. */
export function FilesButton(props: FileTarget): JSX.Element {
  const { instrument, machine } = props;
  const [dialog, setDialog] = useState<JSX.Element>();
  const take = useRef({ isUnsaved: false });
  const chooser = useRef<HTMLInputElement>(null);
  const own = (instrument.dataFiles ?? []).map(({ name, extensions }) => `a ${extensions[0]} ${name}`);
  const fileKinds = alternatives([
    'a MIDI file',
    'a .play scenario',
    ...own,
    'a memory',
    'a save state',
    ...(instrument.isDrumless ? [] : ['a WAV file']),
    'a ROM',
  ]);
  const openDialog = (): Promise<void> =>
    withStyles(import('../files/dialog.tsx')).then(({ FilesDialog }) => {
      const chooseFile = (): void => chooser.current?.click();
      setDialog(
        <FilesDialog
          {...props}
          take={take.current}
          fileKinds={fileKinds}
          chooseFile={chooseFile}
          openedAt={performance.now()}
        />,
      );
    }, cannotOpen('Files'));
  useMachineEvent(machine, 'recorded', () => {
    take.current.isUnsaved = true;
    openDialog();
  });
  useWindowEvent('beforeunload', (event) => {
    const isRecording = machine.snapshot?.recording !== undefined;
    if (isRecording || take.current.isUnsaved) event.preventDefault();
  });

  const open = async (file?: File, ...others: File[]): Promise<void> => {
    if (file === undefined) return;
    clearProblem();
    try {
      const outcome = await (await import('../files/open.ts')).openAnyFile(props, file);
      if (outcome !== undefined) showNotice(outcome);
      if (others.length > 0) showProblem(`One file opens at a time, so only ${file.name} was opened.`);
    } catch (error) {
      showProblem(messageOf(error));
    }
  };
  const highlight = (on: boolean): boolean => document.body.classList.toggle('dropping', on);
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  useLayoutEffect(() => document.body.setAttribute('data-file-kinds', fileKinds), []);
  useWindowEvent('dragover', (event) => highlight(hasFiles(event)) && event.preventDefault());
  // With no element to go to, the drag has left the window.
  useWindowEvent('dragleave', (event) => highlight(event.relatedTarget !== null && hasFiles(event)));
  useWindowEvent('drop', (event) => {
    highlight(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    open(...(event.dataTransfer?.files ?? []));
  });
  return (
    <>
      <Button id="files-switch" aria-haspopup="dialog" title="Open, save and share" onPress={openDialog}>
        Files
      </Button>
      <HiddenFileInput id="file" inputRef={chooser} onFile={open} />
      {dialog}
    </>
  );
}
