import { Command } from 'commander';
import { replayFile } from '../../../app/runs/commands.ts';
import { formatClock } from '../../../model/units.ts';
import { describeResult } from '../describe-result.ts';
import { printProgress, printResult, printWarning, type OutputOptions } from '../output.ts';

export function replayCommand(): Command {
  return new Command('replay')
    .description("print a saved run's result")
    .argument('<runfile>')
    .option('--verify', 'simulate it again, and check that the same comes out')
    .action((file: string, options: OutputOptions & { verify?: boolean }) => {
      const {
        verified = null,
        differsAt,
        mismatch,
        ...result
      } = replayFile(file, options.verify ?? false, printProgress);
      if (mismatch) {
        const where = differsAt === undefined ? '' : ` They part at ${formatClock(differsAt, 3)}.`;
        printWarning(`today's engine does not give the recorded result.${where} ${mismatch.text}`);
      }
      const confirmation = verified
        ? '\n\nVerified: simulating it again gives the same recording and result.'
        : '';
      printResult(
        options,
        { ...result, verified, differsAt, mismatch },
        () => describeResult(result) + confirmation,
      );
    });
}
