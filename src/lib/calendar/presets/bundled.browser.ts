/** In a browser, every feature is fetched when it is needed. */
export const bundled = {};
