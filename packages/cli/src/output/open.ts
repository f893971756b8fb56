import { spawn } from 'node:child_process';
import type { Terminal } from '../terminal/terminal.js';

/** Shows a file or a URL with `$BROWSER`, or else with the desktop's own opener. */
export function open(target: string, terminal: Terminal): Promise<void> {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  const opener = process.env.BROWSER || (openers[process.platform] ?? 'xdg-open');
  return new Promise((resolve) => {
    spawn(opener, [target], { stdio: 'ignore', detached: true })
      .on('spawn', resolve)
      .on('error', () => resolve(terminal.say(`Cannot start ${opener}. Open ${target} yourself.`)))
      .unref();
  });
}
