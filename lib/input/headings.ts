// Tells the words that people paste around a sample from the sample itself.

/** Past this many bytes a line is no heading, so endless junk fails quickly. */
export const MAX_HEADING = 1000;

/** A tag, perhaps cut short, or an entity. */
const HTML = /<\/?[a-z][^<>]*(?:>|$)|&(?:[a-z]+|#\d+|#x[\da-f]+);/i;

/** How programs print a number that is not finite, alone or before more. */
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)\b\P{L}*(?:$|\b(?:nan|inf))/iu;

/** Words or a rule, but not a mistyped number such as "-3", "+1e2" or "(3)". */
export function isHeading(line: string): boolean {
  const hasData = isData(line) || NOT_FINITE.test(line) ||
    line.split(HTML).some((text) => isData(text.trim()));
  return !hasData && !/[^\P{Cc}\t]/u.test(line) &&
    new TextEncoder().encode(line).length <= MAX_HEADING;
}

export function isHtml(text: string): boolean {
  return HTML.test(text);
}

function isData(text: string): boolean {
  // U+FFFD stands for the letters of a legacy code page.
  return /^[+\-\u2212.]*\p{Nd}/u.test(text) ||
    (/\p{Nd}/u.test(text) && !/[\p{L}\ufffd#]/u.test(text));
}
