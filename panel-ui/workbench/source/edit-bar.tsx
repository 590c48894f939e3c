import type { JSX } from 'preact';
import { counted } from '../../../emulator/base/wording.ts';
import { describeSettings } from '../../../emulator/flowchart/catalogue.ts';
import type { FoundMismatch, SourcePlace, ViewProps } from '../context.ts';
import { describePlace } from '../places.ts';
import type { FirmwareEditor } from './firmware-editor.ts';

interface Props extends ViewProps {
  readonly firmwareEditor: FirmwareEditor;
  /** Goes to a line of the edited text. */
  readonly onShow: (place: SourcePlace) => void;
}

/** Where the edits stand. It takes no room until there is one. */
export function EditBar({ workbench, firmwareEditor, onShow }: Props): JSX.Element {
  const { changedFiles, canUndoRestore, notices, failure } = firmwareEditor.edits;
  const isEdited = changedFiles.length > 0 || workbench.status.isEdited;
  const say = ({ message }: Error): void => workbench.say(message);
  const restore = (): void => void firmwareEditor.restore().catch(say);
  const undoRestore = (): void => void firmwareEditor.undoRestore().catch(say);
  return (
    <div class="edit-bar" role="status" aria-label="Edits">
      {failure && <div class="bad">{failure}</div>}
      {notices.length > 0 && (
        <div class="notice">
          <p>{notices.join(' ')}</p>
          <button type="button" onClick={(): void => firmwareEditor.dismissNotices()}>
            Dismiss
          </button>
        </div>
      )}
      {(isEdited || canUndoRestore) && (
        <div>
          {isEdited ? (
            <BuildStatus workbench={workbench} firmwareEditor={firmwareEditor} onShow={onShow} />
          ) : (
            <p class="dim">This is the original firmware.</p>
          )}
          {/* The last button stays in its place, so that a double click on it undoes itself and discards nothing. */}
          {!isEdited && (
            <button type="button" onClick={(): void => firmwareEditor.discardSetAside()}>
              Discard them
            </button>
          )}
          {isEdited && canUndoRestore && (
            <button
              type="button"
              title="The edits that this replaces are set aside in their turn"
              onClick={undoRestore}
            >
              Bring my edits back
            </button>
          )}
          <button type="button" onClick={isEdited ? restore : undoRestore}>
            {isEdited ? 'Restore original' : 'Bring my edits back'}
          </button>
        </div>
      )}
    </div>
  );
}

function BuildStatus({ workbench, firmwareEditor, onShow }: Props): JSX.Element {
  const { build, isAhead } = firmwareEditor;
  if (!isAhead && workbench.status.isEdited)
    return <CheckStatus workbench={workbench} firmwareEditor={firmwareEditor} />;
  if (build === undefined || build.firmware !== null) {
    return <p class="dim">Edited, and not yet running. An edited file shows no addresses until it runs.</p>;
  }
  const [first] = build.problems;
  return (
    <p class="bad">
      {counted(build.problems.length, 'error')}.{' '}
      <button type="button" class="link" onClick={(): void => onShow(first)}>
        {describePlace(first)}
      </button>{' '}
      {first.reason}
    </p>
  );
}

function CheckStatus({ workbench, firmwareEditor: { verdict } }: Omit<Props, 'onShow'>): JSX.Element {
  if (workbench.mismatch !== null) return <MismatchStatus workbench={workbench} mismatch={workbench.mismatch} />;
  if (verdict !== undefined && 'failure' in verdict) {
    return <p class="bad">Your firmware runs, but could not be compared with the flowcharts: {verdict.failure}</p>;
  }
  if (verdict === undefined || verdict.agreed === 0) {
    return <p class="dim">Your firmware runs. Comparing it with the flowcharts…</p>;
  }
  const { agreed, total } = verdict;
  return agreed === total ? (
    <p class="good" data-verdict="agrees">
      ✓ Your firmware agrees with the flowcharts{total > 1 && `, in all ${total} settings`}.
    </p>
  ) : (
    <p>Your firmware agrees with the flowcharts in this setting. Trying the other {total - 1}…</p>
  );
}

function MismatchStatus({ workbench, mismatch }: ViewProps & { readonly mismatch: FoundMismatch }): JSX.Element {
  const { figure, step, address, message, settings, scenario } = mismatch;
  const source = workbench.sourceMap.placeOf(address);
  const others = Object.entries(settings).filter(([name, value]) => workbench.status.settings[name] !== value);
  return (
    <p
      data-verdict="differs"
      title={`Found by playing ${scenario ?? 'the machine'} with ${describeSettings(settings)}`}
    >
      <span class="bad">
        ✗ Mismatch{others.length > 0 && ` with ${describeSettings(Object.fromEntries(others))}`} at
      </span>{' '}
      <button type="button" class="link" onClick={(): void => workbench.showBox(step)}>
        Fig. {figure}, step {step}
      </button>{' '}
      {source && (
        <button
          type="button"
          class="link"
          aria-label={describePlace(source)}
          onClick={(): void => workbench.showSource(source)}
        >
          (line {source.line})
        </button>
      )}{' '}
      {message}
    </p>
  );
}
