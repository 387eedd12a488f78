import type { Office } from '../support/office';

export function retroPay(office: Office) {
  it("a clerk reads retro pay's reports from its review, and makes the transmittals", async () => {
    const { district } = office;
    // 100.00 a month more than 61,800.00
    const raise = await district.import({ jobs: 'Emp Nbr,Job Code,Annual Salary\n1,0001,63000' });
    const carla = await office.signedIn('carla', '/commands/retro-pay');
    await carla.fill({ Frequency: '6', 'First Pay Date': '09-25-2025', 'Retro Code': '20' });
    await carla.follow('Preview');
    const review = new URL(carla.page.url()).pathname;
    const summary = /Retro pay of ([\d.]+) for 1 employee/.exec(await carla.reads());
    await carla.follow('Retro Pay Payroll by Employee Name');
    expect(await carla.reads()).toMatch(/09-25-2025\s+Salary\s+5,150.00\s+5,250.00\s+100.00/);
    expect(await carla.reads()).toContain(summary![1]);

    await carla.visit(review);
    await carla.follow('Make the transmittals');
    await carla.follow('Retro Pay Processing Payroll Transmittals');
    expect(await carla.reads()).toContain(summary![1]);
    expect(await district.report('retro-transmittals')).toMatchObject([{ Status: 'Waiting', Amount: summary![1] }]);
    await district.undo(raise.commit, { cascade: true });
  });
}
