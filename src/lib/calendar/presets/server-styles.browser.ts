/** In a browser, a feature's styles come with its code. */
export const serverStyles = {};
