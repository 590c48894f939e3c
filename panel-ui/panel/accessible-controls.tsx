/** The invisible elements over the canvas's parts, which take their input and tell a screen reader their state. */
import type { JSX } from 'preact';
import type { Scene } from '../draw/scene.ts';
import { Button } from '../ui/controls.tsx';
import { useStore } from '../ui/store.ts';
import { describeChannel, describeLcd, readDigits } from './descriptions.ts';
import {
  ChoiceControl,
  type ControlProps,
  KnobControl,
  PressControl,
  placement,
  SelectorControl,
} from './input-controls.tsx';

export function AccessibleControl(props: ControlProps): JSX.Element | null {
  const { part } = props;
  const indicator = (read: IndicatorProps['read']): JSX.Element => <Indicator {...props} read={read} />;
  const transcript = (id: string, label: string, read: TranscriptProps['read']): JSX.Element => (
    <Transcript {...props} id={id} label={label} read={read} />
  );
  switch (part.kind) {
    case 'pad':
    case 'button':
    case 'chord':
    case 'key':
      return <PressControl {...props} part={part} />;
    case 'knob':
    case 'trimmer':
      return <KnobControl {...props} part={part} />;
    case 'selector':
      return <SelectorControl {...props} part={part} />;
    case 'choice':
      return <ChoiceControl {...props} part={part} />;
    case 'release': {
      const release = (): void => props.pointer.releaseAll();
      return <Button {...placement(props, 'release')} aria-label={part.label} title={part.label} onPress={release} />;
    }
    case 'lcd':
      return transcript('lcd', part.label, ({ lcd }) => (lcd ? describeLcd(lcd) : []));
    case 'view':
      return transcript(part.view.id, part.view.label, ({ viewState }) =>
        viewState ? part.view.describe(viewState) : [],
      );
    case 'led':
      return indicator(({ leds }) => {
        const on = leds.includes(part.name);
        return { 'data-led': part.name, 'data-on': on, 'aria-label': `${part.label}: ${on ? 'on' : 'off'}` };
      });
    case 'digits':
      return indicator(({ digits }) => {
        const text = readDigits(digits);
        return { 'data-digits': text, 'aria-label': `${part.label}: ${text || 'blank'}` };
      });
    case 'channel':
      return indicator(({ channels }) => ({
        'data-channel': part.channel,
        'aria-label': `Channel ${part.channel}: ${describeChannel(channels.at(part.channel - 1))}`,
      }));
    default:
      return null;
  }
}

interface IndicatorProps extends ControlProps {
  /** Gives the element's attributes. */
  readonly read: (scene: Scene) => Readonly<Record<string, string | number | boolean>>;
}

function Indicator(props: IndicatorProps): JSX.Element {
  return <span role="img" {...placement(props)} {...useStore(props.frames, props.read)} />;
}

interface TranscriptProps extends ControlProps {
  readonly id: string;
  readonly label: string;
  readonly read: (scene: Scene) => readonly string[];
}

/** Lines of text, which only a screen reader shows. It also takes the scrolling of a view that has too many rows. */
function Transcript({ id, label, read, ...props }: TranscriptProps): JSX.Element {
  const { part, frames, scroll } = props;
  const [shown, hidden] = useStore(
    frames,
    ({ viewState }) => (part.kind === 'view' && viewState && part.view.rows?.(viewState, part.box)) || [1, 0],
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for form controls
    <div
      role="group"
      {...placement(props, 'transcript', hidden > 0 && 'scrolls')}
      data-view={id}
      aria-label={label}
      aria-live={part.kind === 'lcd' ? 'polite' : undefined}
      tabIndex={hidden > 0 ? 0 : undefined}
      onScroll={({ currentTarget: { scrollTop, clientHeight } }): void =>
        scroll(id, Math.round((scrollTop * shown) / clientHeight))
      }
    >
      <div style={{ height: `${100 + (100 * hidden) / shown}%` }}>
        {useStore(frames, read).map((line, index) => (
          <p key={index}>{line}</p>
        ))}
      </div>
    </div>
  );
}
