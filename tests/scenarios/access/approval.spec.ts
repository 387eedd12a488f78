import { refusalOf } from '../../support/district';
import { ANN, BEA, codeOf, lines, mesquite, salary, SEPTEMBER } from '../../support/mesquite';
import { granted } from '../../support/signed-in';

const RUN = { frequency: 6, payDate: SEPTEMBER, post: true };

/** Its head is commit 6. */
async function controlled(option = 'Approve Postings') {
  const district = await mesquite();
  const [pat, sam] = [await granted(district, 'pat', 'payroll'), await granted(district, 'sam', 'payroll')];
  const [ada, bob] = [await granted(district, 'ada', 'admin'), await granted(district, 'bob', 'admin')];
  await district.import({ controls: lines('Option,Value', `${option},Y`) });
  const nets = async () => (await district.report('paychecks')).map((row) => row.Net);
  return { district, pat, sam, ada, bob, nets };
}

const NETS = ['3586.00', '4482.50', '2689.50'];

it('a posting waits until someone else approves it, and is then made once', async () => {
  const { district, pat, sam, nets } = await controlled();
  expect(await pat.do('payroll run', { ...RUN, dryRun: true })).toMatchObject({ awaitsApproval: true });
  expect(await pat.do('payroll run', RUN)).toMatchObject({ commit: 7, awaitsApproval: true });
  expect(await nets()).toEqual([]);
  expect(await codeOf(pat.do('approval approve', { request: 7 }))).toBe('OWN_REQUEST');
  expect((await sam.ask('approvals')).items).toMatchObject([{ request: 7, askedBy: 'pat' }]);

  const approved = await sam.do('approval approve', { request: 7 });
  expect(approved).toMatchObject({ commit: 8, details: { totals: [{ net: '10758.00' }] } });
  expect(await nets()).toEqual(NETS);
  expect(await codeOf(sam.do('approval approve', { request: 7 }))).toBe('NO_SUCH_REQUEST');
  await district.undo(8);
  expect([await nets(), (await sam.ask('approvals')).items]).toEqual([[], []]);
  await district.verify();
});

it('a payroll waits only once, whoever asks and with whatever options, until it is withdrawn', async () => {
  const { pat, sam } = await controlled();
  await pat.do('payroll run', RUN);
  expect(await codeOf(pat.do('payroll run', RUN))).toBe('ALREADY_ASKED');
  const { message } = await refusalOf(sam.do('payroll run', { ...RUN, except: ANN }));
  expect(message).toContain('pat asked in commit 7');
  const { notices } = await sam.do('payroll run', { ...RUN, post: false });
  expect(notices[0]).toMatchObject({ level: 'warning', code: 'ALREADY_ASKED' });
  await pat.do('approval decline', { request: 7, reason: 'Ann must wait' });
  expect(await pat.do('payroll run', { ...RUN, except: ANN })).toMatchObject({ commit: 9, awaitsApproval: true });
});

it('a payroll that is cancelled can no longer be approved, unless the cancelling is undone', async () => {
  const { district, pat, sam, nets } = await controlled();
  await pat.do('payroll open', { frequency: 6, payDate: SEPTEMBER });
  const { commit: request } = await pat.do('payroll run', { ...RUN, payDate: '09252025' });
  const { commit } = await pat.do('payroll cancel', { frequency: 6, payDate: SEPTEMBER });
  expect(await codeOf(sam.do('approval approve', { request }))).toBe('NO_SUCH_REQUEST');
  await district.undo(commit);
  await sam.do('approval approve', { request });
  expect(await nets()).toEqual(NETS);
});

it('any other request waits only once too, however it is spelt', async () => {
  const { pat, sam } = await controlled();
  await sam.do('approval approve', { request: (await pat.do('payroll run', RUN)).commit });
  await pat.do('payroll void', { frequency: 6, payDate: SEPTEMBER, employee: ANN, reason: 'Lost' });
  const again = { reason: 'Stolen', employee: String(Number(ANN)), payDate: '09252025', frequency: 'monthly' };
  expect(await codeOf(sam.do('payroll void', again))).toBe('ALREADY_ASKED');
});

it('the command line is held to it too', async () => {
  const { district, nets } = await controlled();
  expect(await district.post(6, SEPTEMBER)).toMatchObject({ awaitsApproval: true });
  expect(await nets()).toEqual([]);
});

it('the approver must be allowed to do it themselves', async () => {
  const { district, pat } = await controlled();
  await pat.do('payroll run', RUN);
  const others = [
    await granted(district, 'al', 'auditor'),
    await granted(district, 'sem', 'payroll', { frequencies: 5 }),
  ];
  for (const other of others)
    for (const answer of ['approve', 'decline'])
      expect(await codeOf(other.do(`approval ${answer}`, { request: 7, reason: 'A test' }))).toBe('FORBIDDEN');
  expect((await others[1]!.ask('approvals')).items).toEqual([]);
});

it('what was asked for cannot be changed before it is approved', async () => {
  const { pat, sam, nets } = await controlled();
  await pat.do('payroll run', RUN);
  await pat.import(salary(ANN, 60000));
  const { code, problems } = await refusalOf(sam.do('approval approve', { request: 7 }));
  expect([code, problems.length]).toEqual(['CHANGED_SINCE_REVIEW', 1]);
  expect(problems[0]!.message).toContain('Annual Salary from 48,000.00 to 60,000.00');
  await sam.do('approval decline', { request: 7, reason: 'It has changed' });
  expect([await nets(), (await sam.ask('approvals')).items]).toEqual([[], []]);
});

it('an undo waits for a second admin, and its own undo does too', async () => {
  const { pat, ada, bob, nets } = await controlled('Approve Undos');
  await pat.do('payroll run', RUN);
  expect(await ada.do('undo', { commit: 7, reason: 'Wrong rates' })).toMatchObject({ commit: 8, awaitsApproval: true });
  expect(await codeOf(pat.do('approval approve', { request: 8 }))).toBe('FORBIDDEN');
  expect(await nets()).toEqual(NETS);
  await bob.do('approval approve', { request: 8 });
  expect(await nets()).toEqual([]);
  await ada.do('approval approve', {
    request: (await bob.do('undo', { commit: 9, reason: 'They were right' })).commit,
  });
  expect(await nets()).toEqual(NETS);
});

it('requests that wait together take the numbers that are free when each is approved', async () => {
  const { district, pat, sam } = await controlled();
  const approve = async (asked: { commit?: number }) => sam.do('approval approve', { request: asked.commit });
  await approve(await pat.do('payroll run', RUN));
  const ask = (verb: string, employee: string) =>
    pat.do(`payroll ${verb}`, { frequency: 6, payDate: SEPTEMBER, employee, reason: 'A test' });
  for (const verb of ['void', 'reissue'])
    for (const asked of [await ask(verb, ANN), await ask(verb, BEA)]) await approve(asked);
  const reissues = (await district.report('paychecks')).filter((row) => row.Type === 'Reissue');
  expect(reissues).toMatchObject([
    { 'Emp Nbr': ANN, 'Ck Nbr': 'R000003' },
    { 'Emp Nbr': BEA, 'Ck Nbr': 'R000004' },
  ]);
});

it('an undo that pays anyone waits as a posting does, and one that only takes pay back does not', async () => {
  const { pat, sam, ada, nets } = await controlled();
  await sam.do('approval approve', { request: (await pat.do('payroll run', RUN)).commit });
  expect((await ada.do('undo', { commit: 8, reason: 'A test' })).awaitsApproval).toBeUndefined();
  expect((await ada.do('undo', { commit: 9, reason: 'A test' })).awaitsApproval).toBe(true);
  expect(await nets()).toEqual([]);
});
