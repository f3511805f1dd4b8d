import { Command, CommanderError, Option } from 'commander';
import type { Flags } from '../server/hosting/settings.ts';
import { release } from '../support/release.ts';
import { printable } from '../support/text-table.ts';
import { addInspect } from './commands/inspect.ts';
import { BASES, type LimitsOptions, limits } from './commands/limits.ts';
import { type QueryOptions, query } from './commands/query.ts';
import { serve } from './commands/serve.ts';
import { NOTE, unitOption } from './options.ts';
import { EXIT, type ExitCode, type Terminal } from './terminal.ts';

const EPILOGUE = `
Examples:
  toltrace M10-6g
  toltrace "25 H7/g6" --explain
  toltrace 42 --note "ISO 2768-mK" --json
  toltrace inspect sheet.csv --note "ISO 2768-mK" --format csv > report.csv
  toltrace query '{ standards { name } }'

"toltrace help <command>" lists a command's options.
Exit status: 0 when nothing fails, 1 when a row fails, 2 on bad input or a refused row.`;

function program(terminal: Terminal, finish: (code: ExitCode) => void): Command {
  const root = new Command('toltrace')
    .description('Limits of size from what a drawing says, each number traced to its clause.')
    .usage('<callout> [options] | <command> [options]')
    .version(release)
    .configureOutput({ writeOut: terminal.write, writeErr: terminal.warn })
    .showHelpAfterError('See "toltrace --help".')
    .addHelpText('after', EPILOGUE)
    .exitOverride();

  root
    .command('limits', { isDefault: true })
    .description('print the limits of a callout; the word "limits" may be left out')
    .argument('<callout...>', 'a thread, a fit, a size, an edge, an angle, a geometric feature or a note')
    .option(...NOTE)
    .addOption(
      new Option('--basis <basis>', "the source of a thread's values")
        .choices(Object.keys(BASES))
        .default('table-first'),
    )
    .addOption(unitOption())
    .option('-e, --explain', 'add the steps and the rules')
    .option('--json', 'print JSON')
    .action(async (words: string[], options: LimitsOptions) =>
      finish(await limits(words.join(' '), options, terminal)),
    );

  addInspect(root, terminal, finish);

  root
    .command('query')
    .description('run a GraphQL operation, with no server')
    .argument('[operation]', 'its text, a file, or "-" for standard input', '-')
    .option('--variables <json>', 'a JSON object, a file, or "-" for standard input')
    .option('--operation-name <name>', 'the one to run, where there are several')
    .action(async (operation: string, options: QueryOptions) => finish(await query(operation, options, terminal)));

  root
    .command('serve')
    .description('serve the GraphQL API over HTTP')
    .option('-p, --port <port>', 'default: $PORT, or 4000')
    .option('--host <host>', 'default: $HOST, or 127.0.0.1')
    .option('--log', 'write a line of JSON for each request; or TOLTRACE_LOG=on')
    .option('--metrics', 'serve Prometheus metrics at /metrics; or TOLTRACE_METRICS=on')
    .option(
      '--drain-seconds <seconds>',
      'go on answering so long after SIGTERM; default: $TOLTRACE_DRAIN_SECONDS, or 0',
    )
    .action(async (flags: Flags) => finish(await serve(flags, terminal)));

  return root;
}

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  let code: ExitCode = EXIT.passed;
  const root = program(terminal, (result) => {
    code = result;
  });
  try {
    if (args.length === 0) root.help({ error: true });
    await root.parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.badInput;
    // Nothing may escape: Node would exit with 1, which a script reads as a failed part.
    terminal.warn(`${printable(error instanceof Error ? error.message : String(error))}\n`);
    return EXIT.badInput;
  }
}
