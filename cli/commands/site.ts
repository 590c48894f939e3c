import type { Command } from 'commander';

export function addSiteCommand(program: Command): void {
  program
    .command('site')
    .description('write the page and its files, to put on any static host')
    .requiredOption('-o, --output <out>', 'a ZIP file if the name ends in .zip, otherwise a new folder')
    .addHelpText('after', '\nExample:\n  tokkyo site -o public')
    .action(async ({ output }: { output: string }) => {
      const { checkTreeOutput, readBuiltTree, writeTree } = await import('../archive/tree.ts');
      checkTreeOutput(output);
      const tree = readBuiltTree('site');
      await writeTree(output, tree);
      console.error(`${output}: ${Object.keys(tree).length} files. Serve them over HTTP, and open index.html.`);
    });
}
