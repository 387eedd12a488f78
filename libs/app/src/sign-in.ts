import { join } from 'node:path';
import { defaulted, required, types } from '@pecan/kernel';
import { SignInStore } from '@pecan/sign-in';
import { districtOf, folderOf, type Settings } from './stores';

/** What must stay out of the log is in one file in the district's folder, whatever its stores are. */
export function openSignIn(settings: Settings): SignInStore {
  return new SignInStore(join(folderOf(settings), 'sign-in.sqlite'));
}

/** A session, a token or an invitation names its district, and only that district's store can vouch for it. */
export function credentialText(settings: Settings, secret: string): string {
  return `${districtOf(settings)}.${secret}`;
}

export const tokenFields = {
  name: required('Name', types.text(100), 'what it is for'),
  days: defaulted('Days', types.wholeNumber(1, 366), 90, 'how long it lasts'),
};
