// Checks that api/ lists today's public API, so that no change to it goes unseen.
// With --update it rewrites the reports.

import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { inRoot, manifest } from './build/project.js';

const scratch = mkdtempSync(join(tmpdir(), 'finitary-api-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** The root entry point is the sum of the others, less `node`. */
const entries = Object.entries(manifest.exports)
  .filter(([subpath, target]) => subpath !== '.' && target.types)
  .map(([subpath, { types }]) => ({ name: subpath.slice(2), types: inRoot(types) }));

const reports = { ...libraryReports(), 'cli.md': await commandReport() };
for (const [name, report] of Object.entries(reports)) {
  const file = inRoot('api', name);
  if (process.argv.includes('--update')) {
    mkdirSync(inRoot('api'), { recursive: true });
    writeFileSync(file, report);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== report) {
    spawnSync('diff', ['-uN', file, '-'], { input: report, stdio: ['pipe', 'inherit', 'inherit'] });
    console.error(`api/${name} is out of date. If no program breaks, run: npm run api:update`);
    process.exitCode = 1;
  }
}

/** The declarations behind each entry point, by report name. */
function libraryReports() {
  const configs = entries.map(extractorConfig);
  const additionalEntryPoints = entries.map(({ types }) => types);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
  const reportOf = (config, { name }) => {
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      compilerState,
      messageCallback,
    });
    if (!succeeded) throw new Error(`Could not extract the API of finitary/${name}.`);
    const report = readFileSync(join(scratch, `${name}.public.api.md`), 'utf8');
    return [`${name}.md`, `# finitary/${name}\n\n\`\`\`ts\n${publicPart(report)}\n\`\`\`\n`];
  };
  return Object.fromEntries(configs.map((config, i) => reportOf(config, entries[i])));
}

/** The exports of a report and the types that they mention, but not those of internal members. */
function publicPart(report) {
  const declarations = /```ts\n([^]*)```/
    .exec(report)[1]
    .replace(/^(import | *\/\/).*\n/gm, '')
    .trim()
    .split(/\n{2,}/);
  const kept = new Set(declarations.filter((text) => text.startsWith('export ')));
  for (const text of kept) {
    // A name before a parenthesis or a colon is a member's, and mentions nothing.
    const mentioned = new Set(text.match(/\b\w+\b(?!\??[(:])/g));
    for (const other of declarations) {
      if (mentioned.has(/^(?:abstract )?\w+ (\w+)/.exec(other)[1]) && !other.startsWith('export '))
        kept.add(other);
    }
  }
  return declarations.filter((text) => kept.has(text)).join('\n\n');
}

function messageCallback(message) {
  message.handled = message.logLevel !== 'error';
}

function extractorConfig({ name, types }) {
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: inRoot('package.json'),
    configObject: {
      projectFolder: inRoot(),
      mainEntryPointFilePath: types,
      bundledPackages: [name === 'node' ? '@finitary/io' : `@finitary/${name}`],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'es2023',
            module: 'nodenext',
            types: ['node'],
            skipLibCheck: true,
            preserveSymlinks: true,
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        reportVariants: ['public'],
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** Every command with its arguments and flags, which scripts rely on as programs do on types. */
async function commandReport() {
  const { createProgram } = await import('@finitary/cli');
  const choices = ({ argChoices }) => (argChoices ? ` (${argChoices.join(', ')})` : '');
  const commands = (await createProgram()).commands.map((command) => [
    `finitary ${command.name()} ${command.usage()}`,
    ...command.registeredArguments.filter(choices).map((a) => `  <${a.name()}>${choices(a)}`),
    ...command.options.map((option) => `  ${option.flags}${choices(option)}`).sort(),
  ]);
  const body = commands.map((lines) => lines.join('\n')).join('\n\n');
  return `# The finitary command\n\n\`\`\`text\n${body}\n\`\`\`\n`;
}
