/** Quotes each word for a POSIX shell, so that none of it is syntax. */
export function shellLine(words: readonly (string | number)[]): string {
  return words.map(String)
    .map((word) =>
      /^[\w./+:=@,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
    )
    .join(" ");
}
