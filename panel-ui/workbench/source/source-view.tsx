import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { mainLoops } from '../../../emulator/flowchart/chart.ts';
import type { SourcePlace, ViewProps, WorkbenchContext } from '../context.ts';
import { fileName, withHexMark } from '../places.ts';
import { useInspection } from '../use-inspection.ts';
import { findDefinition, toggleBreakpoint } from './code-actions.ts';
import { DisassemblyList } from './disassembly-list.tsx';
import { EditBar } from './edit-bar.tsx';
import { Editor, type EditorHost } from './editor.ts';
import { marksOf, NO_MARKS } from './line-marks.ts';
import { useFollowing } from './use-following.ts';
import './source.css';

export function SourceView({ workbench }: ViewProps): JSX.Element {
  const firmwareEditor = workbench.firmwareEditor();
  const { files, changedFiles } = firmwareEditor.edits;
  const isTrue = (path: string): boolean => files[path] === workbench.sources.files[path];

  const patched = useInspection(workbench, 'patchedLines', undefined, { everyMs: 1000 }) ?? [];
  const here = lineAtPc(workbench, patched);
  const [position, moveTo] = useFollowing(workbench, changedFiles[0] ?? mainRoutineFile(workbench), here, files);
  const file = position.file in files ? position.file : workbench.sources.entry;
  const showsSource = position.disassembly === 'no';

  const say = ({ message }: Error): void => workbench.say(message);
  const withAddress = (line: number, act: (address: number) => void): void => {
    const span = workbench.sourceMap.codeAt(file, line);
    if (!isTrue(file)) workbench.say('This file has changed since it was assembled. Assemble and run it first.');
    else if (span === undefined) workbench.say(`There is no instruction on or after line ${line}.`);
    else act(span.address);
  };
  const runTo = (address: number): void => workbench.attempt({ type: 'run-to', address });
  const show = (place: SourcePlace): void => moveTo({ file: place.file, target: { ...place }, disassembly: 'no' });
  const host: EditorHost = {
    setText: (text) => firmwareEditor.setText(file, text),
    toggleBreakpoint: (line) => withAddress(line, (address) => toggleBreakpoint(workbench, address)),
    runTo: (line) => withAddress(line, runTo),
    assembleAndRun: () => void firmwareEditor.run().then((error) => error && show(error), say),
    describe: (name) => workbench.ask('describeName', name),
    sayValue: (name) =>
      void host
        .describe(name)
        .then((meaning) => workbench.say(meaning?.value ?? 'There is no symbol at the cursor.'), say),
    goToDefinition(name): void {
      const place = findDefinition(files, file, name);
      if (place !== undefined) show(place);
      else workbench.say(name === '' ? 'There is no name at the cursor.' : `No line defines ${name}.`);
    },
  };

  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const latestHost = useRef(host);
  latestHost.current = host;
  useLayoutEffect(() => {
    editor.current = new Editor(parent.current as HTMLElement, () => latestHost.current);
    return (): void => editor.current?.destroy();
  }, []);
  useLayoutEffect(() => {
    const marks = isTrue(file)
      ? marksOf(workbench, file, workbench.status.isRealTime ? null : here, patched)
      : NO_MARKS;
    editor.current?.show(file, files[file], marks);
  });
  useLayoutEffect(() => {
    if (showsSource && position.target?.file === file)
      editor.current?.goTo(position.target.line, position.target.isMarked, position.isFollowing);
  }, [position.target, showsSource]);
  const { build } = firmwareEditor;
  useLayoutEffect(() => {
    // While the assembler is at work, the last errors stay, and move with the text.
    if (build === undefined && changedFiles.length > 0) return;
    const problems = build?.problems.filter((problem) => problem.file === file) ?? [];
    editor.current?.showProblems(problems, build?.firmware ? 'warning' : 'error');
  }, [build, file, changedFiles.length]);

  const showDisassembly = (): void => {
    const line = editor.current?.cursorLine ?? 1;
    const isAtPc = !isTrue(file) || (here?.file === file && here.line === line);
    const address = (isAtPc ? undefined : workbench.sourceMap.codeAt(file, line)?.address) ?? workbench.status.pc;
    moveTo({ disassembly: 'chosen', cursor: { address } });
  };
  const goTo = (event: TargetedKeyboardEvent<HTMLInputElement>): void => {
    if (event.key !== 'Enter') return;
    workbench
      .ask('addressOf', withHexMark(event.currentTarget.value, workbench.symbols))
      .then((address) => moveTo({ cursor: { address } }), say);
  };
  return (
    <div class="column source">
      <div class="toolbar">
        {showsSource ? (
          <FileChooser
            files={Object.keys(files)}
            changed={changedFiles}
            file={file}
            onChoose={(chosen): void => moveTo({ file: chosen, target: undefined })}
          />
        ) : (
          <input
            aria-label="Go to a label or address"
            placeholder="Go to label or address"
            spellcheck={false}
            onKeyDown={goTo}
          />
        )}
        <button
          type="button"
          aria-pressed={!showsSource}
          onClick={showsSource ? showDisassembly : (): void => moveTo({ disassembly: 'no' })}
        >
          Disassembly
        </button>
        <button
          type="button"
          title="Run to the cursor's line (F4). F9, or a click on its address, sets a breakpoint there."
          onClick={(): void =>
            showsSource ? host.runTo(editor.current?.cursorLine ?? 1) : runTo(position.cursor.address)
          }
        >
          Run to here
        </button>
        <button
          type="button"
          class={firmwareEditor.isAhead ? 'due' : undefined}
          title="Type in the source, then restart the machine on it (Ctrl+Enter)"
          onClick={host.assembleAndRun}
        >
          Assemble and run
        </button>
      </div>
      <div class="editor" ref={parent} hidden={!showsSource} />
      {position.disassembly === 'forced' && <p class="no-source dim">The code at PC has no source line.</p>}
      {!showsSource && (
        <DisassemblyList
          workbench={workbench}
          cursor={position.cursor}
          onChoose={(cursor): void => moveTo({ cursor })}
        />
      )}
      <EditBar workbench={workbench} firmwareEditor={firmwareEditor} onShow={show} />
    </div>
  );
}

function lineAtPc({ sourceMap, status }: WorkbenchContext, patched: readonly SourcePlace[]): SourcePlace | null {
  const span = sourceMap.placeOf(status.pc);
  return span?.isCode && !patched.some(({ file, line }) => file === span.file && line === span.line) ? span : null;
}

function mainRoutineFile({ figures, charts, steps, sourceMap, sources }: WorkbenchContext): string {
  const loop = mainLoops(figures, charts).at(0);
  const first = steps.find(({ step }) => step === loop?.boxes[0].step);
  return (first && sourceMap.placeOf(first.address)?.file) ?? sources.entry;
}

interface Props {
  /** In the order in which the assembler reads them. */
  readonly files: readonly string[];
  readonly changed: readonly string[];
  readonly file: string;
  readonly onChoose: (file: string) => void;
}

function FileChooser({ files, changed, file, onChoose }: Props): JSX.Element {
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
