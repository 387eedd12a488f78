import { once } from 'node:events';
import { defaulted, readFields, types } from '@pecan/kernel';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { settingsOf, stopSignal, type Terminal } from './terminal';

export const DEFAULT_PORT = 4280;

const flags = {
  port: defaulted('Port', types.wholeNumber(0, 65_535), DEFAULT_PORT, `(default: ${DEFAULT_PORT}; 0 takes a free one)`),
  host: defaulted('Host', types.text(255), '127.0.0.1', 'the address to listen on'),
  demo: defaulted('Demo', types.yesNo, false, 'serve an invented district, kept in ./pecan-demo'),
};

export const serveCommand: CliCommand = {
  name: 'serve',
  description: 'Serve the pages and the API',
  define: defineServe,
};

function defineServe(command: Command, terminal: Terminal): void {
  addFlags(command, flags).action(async () => {
    const { port, host, demo: isDemo } = readFields(flags, givenFor(command, flags));
    // Loaded only here, so that every other command starts without the web server.
    const { serve, serverSettingsIn } = await import('../../server/src/index');
    const demo = isDemo ? await (await import('./demo')).readyDemo(command, terminal) : undefined;
    const settings = serverSettingsIn(demo ? { PECAN_LOG_LEVEL: 'warn', ...terminal.env } : terminal.env);
    const running = await serve({ ...settings, stores: demo?.settings ?? settingsOf(command, terminal), host, port });
    const stopped = once(stopSignal(), 'abort');
    const firstRuns = running.firstRuns.map(
      ({ district, link }) => `District ${district} has no admin who can sign in. To make one, open ${link}\n`,
    );
    terminal.out([`Pecan is at ${running.url}\n`, ...(demo ? [demo.howToSignIn] : firstRuns)].join(''));
    await stopped;
    await running.close();
  });
}
