/// <reference lib="dom" />
import type { Office } from '../support/office';
import type { Person } from '../support/person';

const selected = (person: Person) =>
  person.page.$$eval('#chosen input', (boxes) => boxes.map(({ value }) => value).sort());

export function goingBack(office: Office) {
  describe("the browser's Back button", () => {
    it('finds the options of a run as they were, though the form was refused on the way', async () => {
      const carla = await office.signedIn('carla', '/payroll/run?frequency=6&payDate=2026-01-23');
      await carla.click('Everyone except those selected');
      await carla.click('Zamarripa, Thuy');
      await carla.click('004 Credit Union');
      await carla.fill({ 'Check Nbr': '88001', '01 Local': '0,5' });
      await carla.follow('Run calculations');
      expect(await carla.field('01 Local')).toMatchObject({ value: '0,5', hasFocus: true, isInvalid: true });
      expect(await carla.reads()).toContain('Something here is not right');
      expect(await selected(carla)).toEqual(['000016']);

      await carla.fill({ '01 Local': '0.5' });
      await carla.follow('Run calculations');
      expect(await carla.reads()).toMatch(
        /Increment Leave: 01 by 0.500 · Deductions Left Out: 004 · .*Check Nbr: 88001/,
      );
      await carla.back();
      expect(await carla.field('Check Nbr')).toMatchObject({ value: '88001' });
      expect(await carla.field('01 Local')).toMatchObject({ value: '0.500', isInvalid: false });
      expect(await selected(carla)).toEqual(['000016']);
      await carla.follow('Run calculations');
      expect(await carla.reads()).toMatch(/Zamarripa, Thuy Left out of this run/);
      await carla.follow('Cancel this payroll');
    });

    it('finds a record and a grid as they were typed', async () => {
      const carla = await office.signedIn('carla', '/tables/campuses/record');
      await carla.fill({ Campus: '555', Name: 'Annex' });
      await carla.follow('Preview');
      await carla.back();
      expect(await carla.field('Name')).toMatchObject({ value: 'Annex' });

      await carla.visit('/transmittals?kind=hours-transmittals&payDate=2026-03-13');
      await carla.fill({ 'Regular Units, row 1': '12.25' });
      await carla.follow('Preview');
      await carla.back();
      expect(await carla.field('Regular Units, row 1')).toMatchObject({ value: '12.25' });
    });
  });

  it('a session that ends under a live search leads back to its page', async () => {
    const carla = await office.signedIn('carla', '/employees/000003');
    await carla.page.browserContext().deleteMatchingCookies({ name: 'pecan-session' });
    await Promise.all([carla.page.waitForNavigation(), carla.fill({ 'Find an employee': 'z' })]);
    expect(new URL(carla.page.url()).searchParams.get('next')).toBe('/employees/000003');
  });
}
