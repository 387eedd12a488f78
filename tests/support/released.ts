import { releasedNames } from '../../scripts/reference/public-names';

const released = releasedNames();

/** The sweeps want rows from a report once it is released, so that a new one needs only its own test until then. */
export const isReleased = (code: string) => `report ${code}` in released;
