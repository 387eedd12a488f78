#!/usr/bin/env node
import { fstatSync, writeFileSync } from 'node:fs';
import { codeOf, isDiskFull, messageOf, Refusal } from '@pecan/kernel';
import { runCli } from './cli';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

// To a file, process.stdout takes a short write for a whole one, so a full disk would cut a report off unseen.
function toFile(content: string | Uint8Array): void {
  try {
    writeFileSync(process.stdout.fd, content);
  } catch (error) {
    throw new Refusal(
      isDiskFull(error) ? 'DISK_FULL' : 'CANNOT_WRITE',
      `The output is cut short (${messageOf(error)}). A commit that was made stands: see pecan log before you try again.`,
    );
  }
}

void runCli(process.argv.slice(2), {
  env: process.env,
  out: fstatSync(process.stdout.fd).isFile() ? toFile : (content) => process.stdout.write(content),
  err: (text) => process.stderr.write(text),
  isTerminal: process.stderr.isTTY,
  columns: process.stderr.columns,
  showsOutput: process.stdout.isTTY,
}).then((status) => (process.exitCode = status));
