/** The editor of a rhythm. It shows the machine's memory as a grid, and sends each change back as a file. */
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { MachineClient } from '../client/machine-client.ts';
import type { GridEditor } from '../instruments/common/editors.ts';
import { Button, download } from '../ui/controls.tsx';
import { useSnapshot, useStore } from '../ui/store.ts';
import { GridModel } from './grid-model.ts';
import { SCENARIO_ORIGIN, useFollowing } from './memory-link.ts';
import { StepGrid } from './step-grid.tsx';
import './editor.css';
import './grid.css';

interface GridEditorProps {
  readonly editor: GridEditor;
  readonly machine: MachineClient;
  readonly isOpen: boolean;
}

/** The only part that is rendered at each step. */
function PlayingStep({ editor, machine, isOpen }: GridEditorProps): JSX.Element {
  const step = useSnapshot(machine, ({ outputs: { viewState } }) =>
    isOpen && viewState ? editor.stepIn(viewState) : undefined,
  );
  return <div class="playing-step" hidden={step === undefined} data-playing-step={step} style={{ '--step': step }} />;
}

export function GridEditorView(props: GridEditorProps): JSX.Element {
  const { editor, machine, isOpen } = props;
  const { bars, maxRows, sounds, starts } = editor;
  const model = useMemo(() => new GridModel(editor, machine.api), []);
  const { rows, note, refusal } = useStore(model.state, (state) => state);
  const [sound, setSound] = useState(sounds[0]);
  const [start, setStart] = useState(0);
  const sheet = useRef<HTMLDivElement>(null);
  const [origin, isPlaying] =
    useSnapshot(machine, ({ outputs: { viewState }, hasScenario }) =>
      viewState
        ? ([hasScenario ? SCENARIO_ORIGIN : editor.origin(viewState), editor.isPlaying(viewState)] as const)
        : undefined,
    ) ?? [];
  useFollowing(machine, isOpen, (snapshot) => model.follow(snapshot));
  const { tracks } = model;
  const warnings = useMemo(() => editor.warningsIn(tracks), [rows]);

  const playOrStop = (): void => {
    const viewState = machine.snapshot?.outputs.viewState;
    for (const control of viewState ? editor.playSwitches(viewState) : []) {
      for (const closed of [true, false]) machine.input({ kind: 'switch', control, closed });
    }
  };
  const showBar = (bar: number): void => {
    const headings = sheet.current?.querySelectorAll<HTMLElement>('th.bar');
    if (headings) sheet.current?.scrollTo({ left: headings[bar].offsetLeft - headings[0].offsetLeft });
  };
  const add = (roll: boolean): void => {
    const row = model.add(sound, roll);
    if (row === undefined) return;
    // When it has been rendered.
    requestAnimationFrame(() => sheet.current?.querySelectorAll('tbody th')[row]?.scrollIntoView({ block: 'nearest' }));
  };

  return (
    <>
      <div class="actions">
        <h2>{editor.title}</h2>
        <div class="group bars">
          {Array.from({ length: bars }, (_, bar) => (
            <Button key={bar} aria-label={`Show bar ${bar + 1}`} onPress={(): void => showBar(bar)}>
              Bar {bar + 1}
            </Button>
          ))}
        </div>
        <Button class="secondary play" onPress={playOrStop}>
          {isPlaying ? 'Stop it' : 'Hear it'}
        </Button>
      </div>
      <p class="origin">{origin}</p>
      <div class="sheet grid" ref={sheet} tabIndex={-1}>
        <StepGrid {...{ editor, model, rows }}>
          <PlayingStep {...props} />
        </StepGrid>
      </div>
      <p id="grid-keys" class="unseen">
        The arrow keys move by a step, and Page Up and Page Down by a beat. Space adds or removes a hit.
      </p>
      <div class="actions">
        <div class="group">
          <select
            aria-label="Sound to add"
            value={sound}
            onChange={(event): void => setSound(event.currentTarget.value)}
          >
            {sounds.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <Button onPress={(): void => add(false)}>Add sound</Button>
          <Button onPress={(): void => add(true)}>Add roll</Button>
        </div>
        <small>
          {rows.length} of {maxRows} tracks
        </small>
      </div>
      <div role="status" class="remarks">
        {refusal && <p class="faulty">{refusal}</p>}
        {note && <p class="warned">{note}</p>}
        {warnings.map((warning) => (
          <p key={warning} class="warned">
            Warning: {warning}
          </p>
        ))}
      </div>
      <div class="actions">
        <div class="group">
          <select
            aria-label="Factory rhythm to start from"
            value={starts[start].name}
            onChange={(event): void => setStart(event.currentTarget.selectedIndex)}
          >
            {starts.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <Button onPress={(): void => model.startFrom(starts[start])}>Start from it</Button>
          <Button disabled={tracks.length === 0} onPress={(): void => model.clear()}>
            Clear
          </Button>
        </div>
        <Button
          class="primary"
          disabled={tracks.length === 0}
          onPress={(): void => download(new File([editor.format(tracks)], editor.fileName, { type: 'text/csv' }))}
        >
          Export CSV
        </Button>
      </div>
    </>
  );
}
