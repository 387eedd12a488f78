import type { Office } from '../support/office';

export function records(office: Office) {
  describe('a record', () => {
    it('shows a refused value beside its field, and keeps what else was typed', async () => {
      const hank = await office.signedIn('hank', '/employees/000005');
      await hank.follow('Change pay info');
      await hank.fill({ City: "O'Donnell", 'Birth Date': '02-30-1982' });
      await hank.enter();
      expect(await hank.field('Birth Date')).toEqual({
        ...{ value: '02-30-1982', hasFocus: true, isInvalid: true },
        description: expect.stringContaining('02-30-1982'),
      });
      await hank.fill({ 'Birth Date': '09-07-1982' });
      await hank.enter();
      expect(await hank.reads()).toContain("City Pecan Grove → O'Donnell");
      await hank.follow('Save these changes');
      await hank.follow('Back to the employee');
      expect(await hank.reads('Pay info')).toContain("City O'Donnell");
    });

    it('of several rows keeps the account numbers that it shows masked', async () => {
      const carla = await office.signedIn('carla', '/employees/000016');
      await carla.follow('Change bank accounts');
      expect((await carla.field('Account Nbr', 'Row 1')).value).toMatch(/^\*+8416$/);
      await carla.fill({ Amount: '450' }, 'Row 1');
      await carla.fill({ 'Routing Nbr': '111906696' }, 'Row 2');
      await carla.enter();
      expect(await carla.field('Routing Nbr', 'Row 2')).toMatchObject({ hasFocus: true, isInvalid: true });
      expect(await carla.field('Routing Nbr', 'Row 1')).toMatchObject({ isInvalid: false });
      await carla.fill({ 'Routing Nbr': '111906695' }, 'Row 2');
      await carla.enter();
      await carla.follow('Save these changes');
      await carla.follow('Back to the employee');
      await carla.click('Reveal account numbers');
      await carla.awaits('Recorded in commit', 'Banks');
      expect(await carla.reads('Banks')).toMatch(/Savings 450.00 .* The rest 0097008416 0098161220/);
    });
  });
}
