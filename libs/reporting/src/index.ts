export * from './engine';
export * from './formats';
export * from './report';
export * from './sheet';
