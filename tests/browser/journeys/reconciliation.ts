import type { Office } from '../support/office';

export function reconciliation(office: Office) {
  it('an auditor sees the records agree, and then the commit at which they part', async () => {
    const audrey = await office.signedIn('audrey', '/timeline');
    await audrey.follow('Reconciliation');
    expect(await audrey.reads()).toMatch(/the records agree in \d+ comparisons/);

    const { district } = office;
    const salaries = (await district.report('general-journal')).map((row) => row['Account Code']!);
    const [from, to] = new Set(salaries.filter((account) => /^199-\d\d-6119/.test(account)));
    const lines = { debit: `${to}=125`, credit: `${from}=125` };
    const { commit } = await district.do('finance journal', { description: 'Recode a teacher', ...lines });
    try {
      await audrey.follow('Reconciliation');
      expect(await audrey.reads()).toContain(`the records differ. They part at commit ${commit}.`);
      expect(await audrey.rows(`Commit ${commit}`)).toContainEqual(
        expect.stringMatching(`${to} .* 0.00 125.00 -125.00$`),
      );
      await audrey.follow(`Commit ${commit}`);
      expect(await audrey.reads()).toContain('Recode a teacher');
    } finally {
      await district.undo(commit);
    }
  });
}
