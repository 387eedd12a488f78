/** What records and figures are about, for deciding who may read and change them. */
export type Topic = 'tables' | 'chart' | 'staff' | 'transmittals' | 'pay' | 'finance' | 'reports' | 'access' | 'log';

/** Every command, report and query names the one that it needs. libs/access says which roles have it. */
export type Permission = `${'read' | 'change'} ${Topic}` | 'post' | 'undo' | 'reveal';
