/* global Buffer, fetch, URL, URLSearchParams */
import { deepEqual, equal, match, ok } from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';

const PAYROLL = ['--frequency', '6', '--pay-date', '2025-09-25'];
const WHAT_TO_INSTALL = /Install Google Chrome, Chromium or Microsoft Edge/;

/** The net pay of that payroll's checks in a paychecks report, by employee. */
function netPayIn(csv) {
  const [heads, ...rows] = csv.trim().split(/\r?\n/);
  // Names, which may hold a comma, are of no interest here.
  const cellsOf = (line) => line.replace(/"[^"]*"/g, '').split(',');
  const checks = rows.map((row) => Object.fromEntries(cellsOf(row).map((cell, at) => [cellsOf(heads)[at], cell])));
  const paid = checks.filter((check) => check['Pay Date'] === '2025-09-25');
  return Object.fromEntries(paid.map((check) => [check['Emp Nbr'], check.Net]));
}

function checkPdf(bytes) {
  equal(bytes.toString('latin1', 0, 5), '%PDF-');
  ok(bytes.length > 10_000, 'The PDF is too short to hold a register.');
}

/** Imports, posts and prints with an installed `program`, in `cwd`, and then does the same through its pages. */
export async function firstDay(stranger, { program, folder, cwd, hasBrowser }) {
  const pecan = (...words) => stranger.run(cwd, [program, ...words]);
  await pecan('import', join(folder, 'examples', 'pecan-grove'));
  await pecan('payroll', 'run', ...PAYROLL, '--post');
  const expected = netPayIn(readFileSync('tests/data/pecan-grove/paychecks.csv', 'utf8'));
  ok(Object.keys(expected).length > 0 && Object.values(expected).every(Number));
  deepEqual(netPayIn(await pecan('report', 'paychecks', '--format', 'csv')), expected);
  await pecan('payroll', 'ach', ...PAYROLL, '--out', 'deposits.ach');
  await pecan('export', '--out', 'district.xlsx');
  await pecan('import', 'district.xlsx');
  for (const ending of ['html', 'xlsx']) await pecan('report', 'HRS2200', '--out', `register.${ending}`);
  await pecan('verify');

  const printing = await stranger.attempt(cwd, [program, 'report', 'HRS2200', '--out', 'register.pdf']);
  equal(printing.status, hasBrowser ? 0 : 1, printing.err);
  if (hasBrowser) checkPdf(readFileSync(join(cwd, 'register.pdf')));
  else {
    match(printing.err, WHAT_TO_INSTALL);
    ok(!existsSync(join(cwd, 'register.pdf')));
  }

  await pecan('access', 'grant', 'pat', '--role', 'admin');
  const invitation = new URL(await pecan('access', 'invite', 'pat')).pathname;
  const server = stranger.start(cwd, [program, 'serve', '--port', '0']);
  const stopped = once(server, 'close');
  try {
    await visitPages(await addressOf(server), invitation, hasBrowser);
  } finally {
    server.kill();
  }
  deepEqual(await stopped, [0, null]);
}

async function addressOf(server) {
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  for await (const line of createInterface(server.stdout)) {
    const [, address] = /^Pecan is at (\S+)/.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error(`The server stopped:\n${log}`);
}

async function visitPages(site, invitation, hasBrowser) {
  const cookies = [];
  const send = async (path, init) => {
    const headers = { Cookie: cookies.join('; '), Origin: site };
    const response = await fetch(new URL(path, site), { headers, redirect: 'manual', ...init });
    cookies.push(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
    return response;
  };
  const get = async (path) => {
    const response = await send(path);
    // Slow work goes on as a job, with a page of its own.
    const job = /^\/jobs\/[^/?]+/.exec(response.headers.get('Location') ?? '')?.[0];
    if (!job) return response;
    while ((await (await send(job)).text()).includes('/progress')) await setTimeout(250);
    return send(`${job}?download=Y`);
  };
  const textAt = async (path) => {
    const response = await get(path);
    equal(response.status, 200, path);
    return response.text();
  };

  const [, csrf] = /name="csrf" value="([^"]*)"/.exec(await textAt(invitation));
  const password = 'walnut ledger morning';
  await send(invitation, { method: 'POST', body: new URLSearchParams({ csrf, password, again: password }) });

  const pages = [await textAt('/'), await textAt('/reports/HRS2200?show=Y')];
  for (const page of pages) match(page, /Pecan Grove ISD/);
  pages.push(await textAt('/api'));
  const assetsIn = (text) => text.match(/\/assets\/[\w.-]+/g) ?? [];
  const assets = await Promise.all([...new Set(pages.flatMap(assetsIn))].map(textAt));
  ok(assets.length > 3, 'The pages name no style sheet or script.');
  match(await textAt('/openapi.json'), /"\/api\/payroll\/run"/);

  const printed = await get('/reports/HRS2200?format=pdf');
  if (hasBrowser) checkPdf(Buffer.from(await printed.bytes()));
  else match(await printed.text(), WHAT_TO_INSTALL);
}
