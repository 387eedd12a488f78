/// <reference lib="dom" />
import type { Office } from '../support/office';
import type { Person } from '../support/person';

/** The suggestion with those words, once it has come. */
async function suggestion(person: Person, words: string) {
  const found = await person.page.waitForFunction(
    (label) =>
      [...((document.activeElement as HTMLInputElement).list?.options ?? [])].find((one) => one.label.startsWith(label))
        ?.value,
    {},
    words,
  );
  return found.jsonValue();
}

export function reportForms(office: Office) {
  it('a clerk picks several employees and campuses, ticks the parts of a salary sheet, and goes on to e-mail it', async () => {
    const carla = await office.signedIn('carla', '/reports/HRS1650');
    await carla.fill({ Employee: '3, zamarripa t' });
    expect(await suggestion(carla, '3, Zamarripa, Thuy')).toBe('3, 000016');
    await carla.fill({ Employee: '3, 16', 'Pay Campus': '001, ' });
    expect(await suggestion(carla, '001, Pecan Grove Middle School')).toBe('001, 041');
    await carla.fill({ 'Pay Campus': '', 'Pay Type': 'E (all but substitutes)' });
    await carla.click('Job');
    await carla.click('XTRA Duty');
    await carla.follow('Preview');
    expect(await carla.reads()).toMatch(/Pay Type E \(all but substitutes\) · Include Reports Job, XTRA Duty/);

    await carla.follow('E-mail to staff…');
    expect(await carla.field('Employee')).toMatchObject({ value: '3, 16' });
    const ticked = await carla.page.$$eval('input[name=sections]:checked', (boxes) => boxes.map(({ value }) => value));
    expect(ticked).toEqual(['Job', 'XTRA Duty']);
  });

  it("a clerk ticks HRS9800's records, and the races on a record's form", async () => {
    const carla = await office.signedIn('carla', '/reports/HRS9800');
    const ticked = () =>
      carla.page.$$eval('.ticked :checked', (boxes) => boxes.map((box) => box.getAttribute('value')));
    await carla.click('MD20 (Demographics)');
    await carla.click('MD90 (Termination)');
    await carla.follow('Preview');
    expect(await carla.reads()).toContain('Include Reports MD20, MD90');
    expect(await ticked()).toEqual(['MD20', 'MD90']);

    const save = async (...races: string[]) => {
      await carla.visit('/tables/demographics/record?employee=9');
      for (const race of races) await carla.click(race);
      await carla.follow('Preview');
      await carla.follow('Save these changes');
      await carla.visit('/tables/demographics/record?employee=9');
    };
    await save('A (Asian)', 'W (White)');
    expect(await ticked()).toEqual(['A', 'W']);
    await save('A (Asian)', 'W (White)');
    expect(await ticked()).toEqual([]);
  });
}
