/**
 * A script to run before the page's own code. It joins a worklet to whatever is joined to the loudspeaker.
 * @param processor The source of an `AudioWorkletProcessor` class. `window.workletSetUp`, if set, runs in its scope.
 * @param onJoin The source of a function, which is given the worklet's node.
 */
export function audioTap(processor: string, onJoin: string): string {
  return `{
    const { addModule } = AudioWorklet.prototype;
    AudioWorklet.prototype.addModule = async function (url) {
      const source = ["registerProcessor('tap', ", ${JSON.stringify(processor)}, ');', window.workletSetUp ?? ''];
      await addModule.call(this, URL.createObjectURL(new Blob(source, { type: 'text/javascript' })));
      await addModule.call(this, url);
    };
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target) {
      if (target instanceof AudioDestinationNode) {
        const node = new AudioWorkletNode(this.context, 'tap', { numberOfOutputs: 0 });
        (${onJoin})(node);
        connect.call(this, node);
      }
      return connect.call(this, target);
    };
  }`;
}

/** Tells the page when sound begins after a silence, and when a silence begins. */
const EAR = `class extends AudioWorkletProcessor {
  isSilent = true;
  process([[samples = []]]) {
    const first = samples.findIndex((sample) => Math.abs(sample) > 1e-5);
    if (this.isSilent !== first < 0) this.port.postMessage(first < 0 ? null : (currentFrame + first) / sampleRate);
    this.isSilent = first < 0;
    return true;
  }
}`;

const JOIN_EAR = `(node) => {
  node.port.onmessage = ({ data }) => { ear.soundingSince = data; };
  ear.context = node.context;
}`;

export const EAR_SET_UP = `window.ear = { soundingSince: null }; ${audioTap(EAR, JOIN_EAR)}`;
