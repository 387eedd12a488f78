#!/usr/bin/env node
import { codeOf } from '@pecan/kernel';
import { runCli } from './cli';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

void runCli(process.argv.slice(2), {
  env: process.env,
  out: (content) => process.stdout.write(content),
  err: (text) => process.stderr.write(text),
  isTerminal: process.stderr.isTTY,
  showsOutput: process.stdout.isTTY,
}).then((status) => (process.exitCode = status));
