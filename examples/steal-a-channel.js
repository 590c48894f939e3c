// The invention of JPH0646355B2: with all eight channels sounding, a ninth sound takes the one that has faded most.
// It writes what it played to steal.wav, in the current folder.
import { writeFileSync } from 'node:fs';
import { compare, powerOn } from 'tokkyo';

const rhythm = await powerOn('rhythm');
const sound = rhythm.listen();

rhythm.tap('PDS9', 'PDS10', 'PDS11', 'PDS12', 'PDS13', 'PDS14', 'PDS15', 'PDS16');
console.log('Time left in each channel:', rhythm.peek('TCTR', 8).join(' '));

rhythm.on('drum', ({ channel }) => console.log('The ninth sound takes channel', channel));
rhythm.tap('PDS32');
rhythm.run(2);
writeFileSync('steal.wav', sound.wav());

const { passed } = await compare('rhythm', { play: '100ms tap PDS9 PDS32\n300ms end' });
console.log(passed ? 'The firmware follows the flowcharts.' : 'The firmware has left the flowcharts.');
