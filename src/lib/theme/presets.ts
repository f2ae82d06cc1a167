// A preset sets only the background and the accent, so the other tokens follow any override.

/** Sets nothing, so that everything comes from the page. */
export const auto: string = '';

/** White and blue, in the host's fonts. */
export const neutral: string = '--dt-bg: #ffffff; --dt-accent: #2563eb;';

/** Dark and red. */
export const midnight: string = '--dt-bg: #0e1118; --dt-accent: #dc2f3a;';

/** Cream and sienna. */
export const parchment: string = '--dt-bg: #faf5e9; --dt-accent: #a0522d;';

/** White and indigo. */
export const indigo: string = '--dt-bg: #ffffff; --dt-accent: #4f46e5;';

/** Transparent, inheriting all else. */
export const bare: string = '--dt-stage-bg: transparent; --dt-bg: transparent;';

/** Every built-in theme by its name. */
export const presets = { auto, neutral, midnight, parchment, indigo, bare } as const;

/** The name of a built-in theme. */
export type PresetName = keyof typeof presets;
