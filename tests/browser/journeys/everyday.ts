/// <reference lib="dom" />
import { readFileSync } from 'node:fs';
import { PDFDocument } from 'pdf-lib';
import { textOf } from '../../../libs/reporting/src/formats/pdf-text.fixture';
import { sum } from '../../support/district';
import { dollars, of, type Office, workedOn } from '../support/office';
import type { Person } from '../support/person';

const suggested = (person: Person, label: string) =>
  person
    .control(label)
    .then((field) => field.evaluate(({ list }) => [...(list?.options ?? [])].map((one) => `${one.value} ${one.text}`)));

async function enterRow(person: Person, ...cells: string[]) {
  for (const [at, text] of cells.entries()) {
    await person.type(text);
    await person.press(at < cells.length - 1 ? 'Tab' : 'Enter');
  }
}

export function everyday(office: Office) {
  const hoursOn = async (employee: string, payDate: string) => {
    const answer = await fetch(
      `${office.server.url}/api/projections/hours-transmittals?payDate=${payDate}&employee=${employee}`,
      {
        headers: { authorization: `Bearer ${office.server.credentialsOf('carla').token}` },
      },
    );
    const { items } = (await answer.json()) as { items: { rows: { units: number; overtimeHours: number }[] }[] };
    return items.flatMap(({ rows }) => rows.map(({ units, overtimeHours }) => [units / 1000, overtimeHours / 1000]));
  };

  describe('everyday work', () => {
    it('a clerk hires someone, enters their hours in the grid, and terminates them', async () => {
      const carla = await office.signedIn('carla', '/employees');
      await carla.follow('Hire');
      expect(await suggested(carla, 'Job Code')).toContain('0701 Custodian');
      await carla.fill({
        ...{ 'Emp Nbr': '900', 'Last Name': 'Zamora', 'First Name': 'Wren', Frequency: '5', 'Pay Campus': '041' },
        ...{
          'FICA Eligibility': 'Y',
          'TRS Status': '2',
          'Job Code': '0701',
          'Pay Type': '3',
          'Begin Date': '02-02-2026',
        },
        ...{ Rate: '15', Accounts: '199-11-6129.00-041-699000' },
      });
      await carla.click('Direct deposit');
      await carla.fill({ 'Routing Nbr': '111906696', 'Account Nbr': '5550001' });
      await carla.enter();
      // The group that was folded away is open at its mistake.
      expect(await carla.field('Routing Nbr')).toMatchObject({ hasFocus: true, isInvalid: true });
      await carla.fill({ 'Routing Nbr': '111906695' });
      await carla.enter();
      await carla.follow('Hire');

      await carla.follow('Transmittals');
      await carla.fill({ 'Pay Date': '02-13-2026' });
      await carla.follow('Show');
      await enterRow(carla, '900', '0701', '40', '2');
      await enterRow(carla, '900', '0701', 'forty');
      await carla.awaits('Zamora, Wren');
      await carla.follow('Preview');
      // The example has five rows on this date.
      expect(await carla.field('Regular Units, row 7')).toMatchObject({
        value: 'forty',
        hasFocus: true,
        isInvalid: true,
      });
      await carla.fill({ 'Regular Units, row 7': '32.5' });
      await carla.follow('Preview');
      await carla.follow('Save these changes');
      expect(await hoursOn('900', '2026-02-13')).toEqual([
        [32.5, 0],
        [40, 2],
      ]);

      await carla.visit('/employees/000900');
      await carla.follow('Enter transmittals');
      await carla.fill({ 'Pay Date': '02-13-2026' });
      await carla.follow('Show');
      await carla.click('Remove row 1');
      await carla.follow('Preview');
      await carla.follow('Save these changes');
      expect(await hoursOn('900', '2026-02-13')).toEqual([[40, 2]]);

      await carla.visit('/employees/000900');
      await carla.follow('Terminate');
      await carla.fill({ 'Last Day': '02-13-2026' });
      await carla.enter();
      await carla.follow('Terminate');
      await carla.visit('/employees/000900');
      expect(await carla.reads('Pay info')).toContain('Termination Date 02-13-2026');
      await carla.follow('Rehire');
      expect((await carla.field('Emp Nbr')).value).toBe('000900');
    });

    it('the grid replaces nothing that its user has not seen', async () => {
      const colleague = (rows: string) =>
        office.district.import(
          { 'hours-transmittals': `Pay Date,Emp Nbr,Job Code,Regular Units\n${rows}` },
          { actor: 'adam' },
        );
      await colleague('06-30-2026,24,0701,10');
      const carla = await office.signedIn('carla', '/transmittals?payDate=2026-06-30&employee=24');
      await colleague('06-30-2026,24,0701,11\n06-30-2026,27,0701,12');
      await enterRow(carla, '27', '0701', '99');
      await carla.fill({ 'Regular Units, row 1': '98' });
      await carla.follow('Preview');
      expect(await carla.reads()).toMatch(
        /Row 1.* changed since you opened it \(Regular Units 11.*Row 2.* there already \(Regular Units 12/,
      );

      // A row that is put back as it was shown is not sent, so the colleague's change stands.
      await carla.fill({ 'Regular Units, row 1': '10' });
      await carla.click('Remove row 2');
      await carla.follow('Preview');
      expect(await carla.reads()).toContain('The grid is as it was');
      expect(await hoursOn('24', '2026-06-30')).toEqual([[11, 0]]);

      await carla.visit('/transmittals?payDate=2026-06-30&employee=27');
      await carla.click('Remove row 1');
      await carla.follow('Preview');
      await carla.follow('Save these changes');
      expect(await hoursOn('27', '2026-06-30')).toEqual([]);
    });

    it("an employee's page has their leave as adjusted, and their other records", async () => {
      await office.district.do('leave adjust', {
        actor: 'hank',
        employee: '2',
        leaveType: '12',
        units: '1.5',
        reason: 'Jury duty',
      });
      await office.district.import(
        { employees: 'Emp Nbr,Employee Status,Percent Day Employed\n2,1,100' },
        { actor: 'hank' },
      );
      const hank = await office.signedIn('hank', '/employees/000002');
      // 0 at the beginning + 1.5 adjusted.
      expect(await hank.rows('Leave')).toContainEqual(
        expect.stringMatching(/^12 .* Days 0.000 0.000 1.500 0.000 1.500/),
      );
      await hank.click('Other records');
      await hank.awaits('None on file');
      expect(await hank.reads('Other records')).toMatch(
        /Module Update DTS Change 1 100 .* Employees \d\d-\d\d-\d{4} \d/,
      );
      await hank.follow('Add to Emergency Contacts');
      await hank.fill({ 'Contact Name': 'Ada Quill' });
      await hank.enter();
      await hank.follow('Save these changes');
      await hank.visit('/employees/000002/records');
      expect(await hank.reads()).toMatch(/Emergency Contacts Change .*Ada Quill/);
    });

    it("an employee fetches their own statement, and nobody else's", async () => {
      await office.district.do('access grant', { actor: 'adam', user: 'pilar', role: 'employee', employee: '3' });
      const pilar = await office.signedIn('pilar', '/');
      expect(
        await pilar.page.$$eval('h2', (all) => all.slice(0, 2).map((one) => one.innerText.split(/\s/)[0])),
      ).toEqual(['Paychecks', 'Leave']);
      // Her TRS Begin Date is 08-19-2013: 12 days to the end of August, 30, 31, and 16 of November make 89.
      expect(await pilar.reads('Pay info')).toContain('End 90 Day Period 11-16-2013');
      const { path } = await pilar.download('PDF statement of 10-24-2025');
      const text = (await PDFDocument.load(readFileSync(path))).getPages().map(textOf).join();
      expect(text).toContain(dollars(sum(of('000003', workedOn('2025-10-24')), 'Net')));

      const offered = await pilar.page.evaluate(async () => (await fetch('/employee-suggestions')).text());
      expect(offered.match(/\d{6}/g)).toEqual(['000003']);
      for (const address of ['/employees/000002', '/employees/000002/records']) {
        await pilar.visit(address);
        expect(await pilar.reads()).toContain('There is no employee 000002');
      }
      await pilar.visit('/transmittals');
      expect(await pilar.reads()).toContain('FORBIDDEN');
    });

    it('a garnishment shows its terms', async () => {
      await office.district.import(
        {
          'deduction-codes': 'Deduction Code,Description,Type,Garnishment\n901,Support order,M1,Child Support',
          deductions: 'Emp Nbr,Deduction Code,Amount,Begin Date,Total Owed,Case Nbr\n2,901,250,06-01-2026,1000,C-17',
        },
        { actor: 'adam' },
      );
      const carla = await office.signedIn('carla', '/employees/000002');
      expect(await carla.reads('Deductions')).toMatch(
        /901 Support order 250.00 0.00 Child support · from 06-01-2026 · case C-17 · 0.00 of 1,000.00 taken/i,
      );
      await carla.follow('Issue a check');
      expect((await carla.field('Pay Date')).value).toMatch(/^\d\d-\d\d-2025$/);
      expect(await suggested(carla, 'Pay Date')).toContain('09-25-2025 Monthly');
    });

    it('tables and tasks are found as their names are typed', async () => {
      const carla = await office.signedIn('carla', '/tables');
      await carla.type('emerg');
      expect(await carla.rows()).toEqual(['Emergency Contacts']);
      await carla.follow('Tasks');
      await carla.type('prenote');
      expect(await carla.rows('Banks')).toEqual([expect.stringMatching(/^Prenote file/)]);
      await carla.type('s of nothing');
      expect(await carla.reads()).toContain('Nothing matches');
    });
  });
}
