import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { mainLoops } from '../../../emulator/flowchart/chart.ts';
import type { Bench, SourcePlace, ViewProps } from '../bench.ts';
import { withHexMark } from '../state/typed-place.ts';
import { useInspection } from '../use-inspection.ts';
import { findDefinition, toggleBreakpoint } from './code-actions.ts';
import { DisassemblyList } from './disassembly-list.tsx';
import { EditBar } from './edit-bar.tsx';
import { Editor, type EditorHost } from './editor.ts';
import { FileChooser } from './file-chooser.tsx';
import { marksOf, NO_MARKS } from './line-marks.ts';
import { useFollowing } from './use-following.ts';
import './source.css';

export function SourceView({ bench }: ViewProps): JSX.Element {
  const workshop = bench.workshop();
  const { files, changedFiles } = workshop.edits;
  const isTrue = (path: string): boolean => files[path] === bench.sources.files[path];

  const patched = useInspection(bench, 'patchedLines', undefined, { everyMs: 1000 }) ?? [];
  const here = lineAtPc(bench, patched);
  const [sight, look] = useFollowing(bench, changedFiles[0] ?? mainRoutineFile(bench), here, files);
  const file = sight.file in files ? sight.file : bench.sources.entry;
  const showsSource = sight.disassembly === 'no';

  const say = ({ message }: Error): void => bench.say(message);
  const withAddress = (line: number, act: (address: number) => void): void => {
    const span = bench.sourceMap.codeAt(file, line);
    if (!isTrue(file)) bench.say('This file has changed since it was assembled. Assemble and run it first.');
    else if (span === undefined) bench.say(`There is no instruction on or after line ${line}.`);
    else act(span.address);
  };
  const runTo = (address: number): void => bench.attempt({ type: 'run-to', address });
  const show = (place: SourcePlace): void => look({ file: place.file, target: { ...place }, disassembly: 'no' });
  const host: EditorHost = {
    setText: (text) => workshop.setText(file, text),
    toggleBreakpoint: (line) => withAddress(line, (address) => toggleBreakpoint(bench, address)),
    runTo: (line) => withAddress(line, runTo),
    assembleAndRun: () => void workshop.run().then((error) => error && show(error), say),
    describe: (name) => bench.ask('describeName', name),
    sayValue: (name) =>
      void host.describe(name).then((meaning) => bench.say(meaning?.value ?? 'There is no symbol at the cursor.'), say),
    goToDefinition(name): void {
      const place = findDefinition(files, file, name);
      if (place !== undefined) show(place);
      else bench.say(name === '' ? 'There is no name at the cursor.' : `No line defines ${name}.`);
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
    const marks = isTrue(file) ? marksOf(bench, file, bench.status.isRealTime ? null : here, patched) : NO_MARKS;
    editor.current?.show(file, files[file], marks);
  });
  useLayoutEffect(() => {
    if (showsSource && sight.target?.file === file) editor.current?.goTo(sight.target.line);
  }, [sight.target, showsSource]);
  const { build } = workshop;
  useLayoutEffect(() => {
    // While the assembler is at work, the last errors stay, and move with the text.
    if (build === undefined && changedFiles.length > 0) return;
    const problems = build?.problems.filter((problem) => problem.file === file) ?? [];
    editor.current?.showProblems(problems, build?.firmware ? 'warning' : 'error');
  }, [build, file, changedFiles.length]);

  const showDisassembly = (): void => {
    const line = editor.current?.cursorLine ?? 1;
    const isAtPc = !isTrue(file) || (here?.file === file && here.line === line);
    const address = (isAtPc ? undefined : bench.sourceMap.codeAt(file, line)?.address) ?? bench.status.pc;
    look({ disassembly: 'chosen', cursor: { address } });
  };
  const goTo = (event: TargetedKeyboardEvent<HTMLInputElement>): void => {
    if (event.key !== 'Enter') return;
    bench
      .ask('addressOf', withHexMark(event.currentTarget.value, bench.symbols))
      .then((address) => look({ cursor: { address } }), say);
  };
  return (
    <div class="column source">
      <div class="toolbar">
        {showsSource ? (
          <FileChooser
            files={Object.keys(files)}
            changed={changedFiles}
            file={file}
            onChoose={(chosen): void => look({ file: chosen, target: undefined })}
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
          onClick={showsSource ? showDisassembly : (): void => look({ disassembly: 'no' })}
        >
          Disassembly
        </button>
        <button
          type="button"
          title="Run to the cursor's line (F4). F9, or a click on its address, sets a breakpoint there."
          onClick={(): void =>
            showsSource ? host.runTo(editor.current?.cursorLine ?? 1) : runTo(sight.cursor.address)
          }
        >
          Run to here
        </button>
        <button
          type="button"
          class={workshop.isAhead ? 'due' : undefined}
          title="Type in the source, then restart the machine on it (Ctrl+Enter)"
          onClick={host.assembleAndRun}
        >
          Assemble and run
        </button>
      </div>
      <div class="editor" ref={parent} hidden={!showsSource} />
      {sight.disassembly === 'forced' && <p class="no-source dim">No source line made the bytes at PC.</p>}
      {!showsSource && (
        <DisassemblyList bench={bench} cursor={sight.cursor} onChoose={(cursor): void => look({ cursor })} />
      )}
      <EditBar bench={bench} workshop={workshop} onShow={show} />
    </div>
  );
}

function lineAtPc({ sourceMap, status }: Bench, patched: readonly SourcePlace[]): SourcePlace | null {
  const span = sourceMap.placeOf(status.pc);
  return span?.isCode && !patched.some(({ file, line }) => file === span.file && line === span.line) ? span : null;
}

function mainRoutineFile({ figures, charts, steps, sourceMap, sources }: Bench): string {
  const loop = mainLoops(figures, charts).at(0);
  const first = steps.find(({ step }) => step === loop?.boxes[0].step);
  return (first && sourceMap.placeOf(first.address)?.file) ?? sources.entry;
}
