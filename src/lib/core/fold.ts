// Letters with a stroke or a ligature, which Unicode does not take apart, and twins on other keyboards.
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

/** Text as it is compared: in lower case with ASCII digits, and no accents or direction marks. */
export function fold(text: string): string {
	return text
		.normalize('NFKD')
		.replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, '')
		.replace(/[٠-٩۰-۹๐-๙]|(?=\p{Nd})[०-෯]/gu, asciiDigit)
		.toLowerCase()
		.replace(/[łøđıßæœςيكة‐]/g, (letter) => PLAIN[letter]);
}

// Arabic-Indic, Persian and Thai digits each start at a multiple of 16, and India's six later.
function asciiDigit(digit: string): string {
	return `${(digit.charCodeAt(0) - (/[०-෯]/.test(digit) ? 6 : 0)) % 16}`;
}
