export const layoutsArea = {};
