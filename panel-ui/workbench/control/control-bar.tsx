import type { JSX } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import type { Faceplate } from '../../draw/scene.ts';
import { isFreeKey, isShortcut } from '../../input/computer-keys.ts';
import type { Shortcut } from '../../instruments/common/panel.ts';
import type { Command, Status } from '../../worker/commands.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';
import { IsShown } from '../use-inspection.ts';
import { BACK_MOVES, FORWARD_MOVES, type MoveButton, PRESENT_SHORTCUT, RUN_KEY, RUN_SHORTCUT } from './moves.ts';
import { SpeedControl } from './speed-control.tsx';
import { StatusLine } from './status-line.tsx';
import { Timeline } from './timeline.tsx';
import './control.css';

interface ControlBarProps extends ViewProps {
  readonly message: string;
  readonly keyLabel: Faceplate['keyLabel'];
}

const MOVES = [...BACK_MOVES, ...FORWARD_MOVES];
const HELP_ID = 'workbench-keys';

function isMoving({ isRunning, search }: Status): boolean {
  return isRunning || search !== null;
}

function runOrPause(status: Status): Command {
  return { type: isMoving(status) ? 'pause' : 'run' };
}

function commandFor(event: KeyboardEvent, status: Status): Command | undefined {
  if (event.key === RUN_KEY) return runOrPause(status);
  if (!isFreeKey(event)) return undefined;
  if (isShortcut(event, RUN_SHORTCUT)) return runOrPause(status);
  if (isShortcut(event, PRESENT_SHORTCUT)) return { type: 'seek', t: status.present };
  if (event.key === 'Escape' && status.search !== null) return { type: 'pause' };
  const button = MOVES.find(({ shortcut }) => isShortcut(event, shortcut));
  return button && { type: button.move };
}

function useShortcuts(workbench: WorkbenchContext): void {
  const isOpen = useContext(IsShown);
  const latest = useRef(workbench);
  latest.current = workbench;
  useEffect(() => {
    if (!isOpen) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === '?' && isFreeKey(event)) document.getElementById(HELP_ID)?.togglePopover();
      const command = commandFor(event, latest.current.status);
      if (command === undefined) return;
      event.preventDefault();
      const isToggle = command.type === 'run' || command.type === 'pause';
      if (!(isToggle && event.repeat)) latest.current.attempt(command);
    };
    addEventListener('keydown', onKeyDown);
    return (): void => removeEventListener('keydown', onKeyDown);
  }, [isOpen]);
}

export function ControlBar({ workbench, message, keyLabel }: ControlBarProps): JSX.Element {
  useShortcuts(workbench);
  const { status } = workbench;
  const keyName = ({ code, shift }: Shortcut): string => `${shift ? 'Shift ' : ''}${keyLabel(code)}`;
  const group = (title: string, buttons: readonly MoveButton[]): JSX.Element => (
    <div class="moves">
      <span class="dim" aria-hidden="true">
        {title}
      </span>
      {buttons.map(({ move, caption, meaning, shortcut }) => (
        <button
          key={move}
          type="button"
          data-move={move}
          aria-label={meaning}
          title={`${meaning}  ( ${keyName(shortcut)} )`}
          onClick={(): void => workbench.attempt({ type: move })}
        >
          {caption}
        </button>
      ))}
    </div>
  );
  const keys = [
    [`${keyName(RUN_SHORTCUT)} or ${RUN_KEY}`, 'Run or pause'],
    ...[...FORWARD_MOVES, ...BACK_MOVES.toReversed()].map(({ shortcut, meaning }) => [keyName(shortcut), meaning]),
    [keyName(PRESENT_SHORTCUT), 'Go to the present'],
    ['Esc', 'Cancel a search'],
    ['?', 'Show or hide this list'],
  ];

  return (
    <section class="workbench-bar" aria-label="Debugger controls">
      <div class="buttons">
        <button
          type="button"
          class="run"
          title={`Run or pause  ( ${keyName(RUN_SHORTCUT)} or ${RUN_KEY} )`}
          onClick={(): void => workbench.attempt(runOrPause(status))}
        >
          <svg viewBox="0 0 10 10" aria-hidden="true">
            <path d={isMoving(status) ? 'M1 0h3v10H1zM6 0h3v10H6z' : 'M1 0l9 5-9 5z'} />
          </svg>
          {isMoving(status) ? 'Pause' : 'Run'}
        </button>
        <SpeedControl workbench={workbench} />
        {group('Back', BACK_MOVES)}
        {group('Step', FORWARD_MOVES)}
        <button type="button" class="help" popovertarget={HELP_ID}>
          Keys
        </button>
      </div>
      <StatusLine workbench={workbench} message={message} />
      <Timeline workbench={workbench} />
      <div id={HELP_ID} popover="auto">
        <table class="data">
          <caption>Workbench keys</caption>
          <tbody>
            {keys.map(([key, meaning]) => (
              <tr key={meaning}>
                <th scope="row">
                  <kbd>{key}</kbd>
                </th>
                <td>{meaning}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <p class="dim">The panel's keys still play it. In a field or the editor, only {RUN_KEY} works.</p>
      </div>
    </section>
  );
}
