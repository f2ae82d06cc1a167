// Letters that Unicode normalization does not decompose, and look-alikes from other keyboard
// layouts.
const PLAIN: Record<string, string> = {
	ł: 'l',
	ø: 'o',
	đ: 'd',
	ı: 'i',
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	ς: 'σ',
	ي: 'ی',
	ك: 'ک',
	ة: 'ه',
	'‐': '-'
};

/** Normalizes text for comparison: lower case, ASCII digits, and no accents or direction marks. */
export function fold(text: string): string {
	return text
		.normalize('NFKD')
		.replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, '')
		.replace(/[٠-٩۰-۹๐-๙]|(?=\p{Nd})[०-෯]/gu, asciiDigit)
		.toLowerCase()
		.replace(/[łøđıßæœςيكة‐]/g, (letter) => PLAIN[letter]);
}

// Arabic-Indic, Persian and Thai digits start at a multiple of 16, and Indic digits 6 code points
// after one.
function asciiDigit(digit: string): string {
	return `${(digit.charCodeAt(0) - (/[०-෯]/.test(digit) ? 6 : 0)) % 16}`;
}
