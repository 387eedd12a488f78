import { masked, Vault } from './vault';

const vault = new Vault(Buffer.alloc(32, 1));
const other = new Vault(Buffer.alloc(32, 2));
const damaged = expect.objectContaining({ code: 'SECRET_DAMAGED' });

describe('the vault', () => {
  const sealed = vault.seal('899551001');

  it('opens what it sealed, and seals one value to one text under one key', () => {
    expect(vault.open(sealed)).toBe('899551001');
    expect(vault.seal('899551001')).toBe(sealed);
    expect(other.seal('899551001')).not.toBe(sealed);
  });

  it('shows the last four of a number, and nothing of a short one', () => {
    expect([masked(sealed), masked(vault.seal('123456'))]).toEqual(['****1001', '****']);
  });

  it('refuses a value that is cut, changed or under another key', () => {
    const changed = sealed.slice(0, 30) + (sealed[30] === 'A' ? 'B' : 'A') + sealed.slice(31);
    for (const text of [sealed.slice(0, -4), changed, 'sealed', other.seal('899551001')]) {
      expect(() => vault.open(text)).toThrow(damaged);
    }
  });

  it('gives fingerprints that depend on the key', () => {
    expect(vault.fingerprint('input')).not.toBe(other.fingerprint('input'));
  });
});
