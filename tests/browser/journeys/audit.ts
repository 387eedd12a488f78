import { sum } from '../../support/district';
import { COMMITS, dollars, of, type Office, workedOn } from '../support/office';

const september = workedOn('2025-09-12', '2025-09-25', '2025-09-30');
const october = workedOn('2025-10-13', '2025-10-24');
const numbersOf = (rows: string[]) => rows.map((row) => parseInt(row));

export function audit(office: Office) {
  describe('an auditor', () => {
    it('filters the timeline, reads a change, and verifies the ledger', async () => {
      const audrey = await office.signedIn('audrey', '/timeline');
      await audrey.fill({ Kind: 'Payroll run', From: '09-22-2025', To: '10-09-2025' });
      await audrey.enter();
      expect(numbersOf(await audrey.rows())).toEqual([COMMITS.october13, COMMITS.september30, COMMITS.september25]);
      await audrey.fill({ Kind: '', Person: 'hank', Employee: '3' });
      await audrey.enter();
      expect(numbersOf(await audrey.rows())).toEqual([COMMITS.address]);
      await audrey.tabTo('Import');
      await audrey.enter();
      expect(await audrey.reads()).toMatch(/Who hank not signed in When 10-06-2025.* Reason She moved/);
      expect(await audrey.reads('Before and after')).toContain('Address 7968 County Road 32 → 12 Mill Lane');

      await audrey.follow('Timeline');
      await audrey.follow('Verify the ledger');
      await audrey.follow('Verify now');
      const commits = await office.district.pecan.ledger.read(async ({ commit }) => commit);
      expect(await audrey.reads()).toContain(`The ledger is whole. ${commits} commits`);
    });

    it('turns every page back to a past date, and returns', async () => {
      const audrey = await office.signedIn('audrey', '/');
      await audrey.tabTo('As of');
      await audrey.type('09-30-2025');
      await audrey.enter();
      expect(await audrey.reads()).toContain(`the ledger after commit ${COMMITS.september30}`);
      expect((await audrey.rows('Next pay dates'))[0]).toMatch(/^10-13-2025 in 13 days Semimonthly/);

      await audrey.follow('Employees');
      await audrey.type('quarles pilar');
      await audrey.awaits('1 employee');
      await audrey.follow('Quarles, Pilar');
      expect(await audrey.reads('Pay info')).toContain('7968 County Road 32');
      expect(await audrey.rows('Paychecks of 2025')).toEqual([
        expect.stringMatching(`^09-25-2025 .* ${dollars(sum(of('000003', september), 'Net'))} PDF$`),
      ]);

      await audrey.follow('Reports');
      await audrey.follow('Calendar Year To Date Report');
      await audrey.fill({ Employee: '3' });
      await audrey.follow('Preview');
      expect(await audrey.reads('1 ')).toContain(`000003 ${dollars(sum(of('000003', september), 'Gross'))}`);

      await audrey.follow('Tables');
      await audrey.follow('Employees', 'Staff');
      expect(await audrey.reads()).toContain('7968 County Road 32');
      await audrey.follow('Return to now');
      expect(await audrey.reads()).toContain('12 Mill Lane');
      expect(await audrey.reads()).not.toMatch(/7968 County Road 32|looking at the past/);
    });

    it("reads a report's difference between two moments", async () => {
      const audrey = await office.signedIn('audrey', '/reports/HRS3000');
      await audrey.fill({ Since: '09-30-2025', 'As Of': '10-31-2025' });
      await audrey.follow('Preview');
      const rows = await audrey.rows();
      expect(rows).toContainEqual(expect.stringMatching(`^Total.* ${dollars(sum(october, 'Gross'))} `));
      const [was, is] = [september, [...september, ...october]].map((all) => dollars(sum(of('000024', all), 'Net')));
      expect(rows[rows.findIndex((row) => row.includes('000024')) + 1]).toContain(`Net from ${was} to ${is}`);
    });

    it("follows a report's total down to its lines, and a line to its paycheck", async () => {
      const audrey = await office.signedIn('audrey', '/reports/HRS3000?show=Y&frequency=5&asOf=09-30-2025');
      await audrey.follow(dollars(sum(workedOn('2025-09-12', '2025-09-30'), 'Medicare')));
      expect(await audrey.reads()).toContain('The lines that make up Medicare');
      await audrey.follow(dollars(sum(of('000024', september), 'Medicare')), '000024');
      expect(await audrey.reads()).toContain('Each commit that moved Medicare');
      const withheld = dollars(sum(of('000024', workedOn('2025-09-12')), 'Medicare'));
      await audrey.follow(withheld);
      expect(await audrey.reads()).toContain('Fairweather, Otis 000024 Paycheck of 09-12-2025');
      expect(await audrey.reads('Medicare')).toMatch(new RegExp(`^Medicare ${withheld} .*1\\.45%`));
    });
  });
}
