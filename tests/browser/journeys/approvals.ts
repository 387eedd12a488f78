import { sum } from '../../support/district';
import { dollars, type Office, workedOn } from '../support/office';

export function approvals(office: Office) {
  it('a posting waits for a second person, when the district asks for one', async () => {
    const posted = () => office.district.report('paychecks', { payDate: '2025-12-10' });
    const net = sum(workedOn('2025-12-10'), 'Net');
    const adam = await office.signedIn('adam', '/users');
    await adam.follow('Second approval');
    await adam.fill({ 'Approve Postings': 'Yes' });
    await adam.follow('Preview');
    await adam.follow('Save these changes');

    const carla = await office.signedIn('carla', '/payrolls');
    await carla.follow('Run the Monthly payroll of 12-10-2025');
    await carla.fill({ 'Income Tax': 'Flat' });
    await carla.follow('Run calculations');
    await carla.follow('Send for approval');
    await carla.follow('Run payroll');
    expect(await carla.reads()).toContain('carla has sent it for approval');
    await carla.follow('Approvals');
    expect(await carla.rows()).toEqual([expect.stringMatching(`carla .* net ${dollars(net)} Withdraw…$`)]);
    expect(await posted()).toEqual([]);

    await adam.follow('Approvals');
    await adam.follow('Review…');
    expect(await adam.reads()).toContain(dollars(net));
    await adam.follow('Approve');
    expect(sum(await posted(), 'Net')).toBe(net);
    await office.district.import({ controls: 'Option,Value\nApprove Postings,N' });
  });
}
