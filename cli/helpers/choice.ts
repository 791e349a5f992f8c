/** A flag that is in force, and where it came from. */
export interface Choice {
  readonly text: string;
  /** "editor" is the file that cph keeps, and "name" is a file's name alone. */
  readonly origin: "flag" | "comment" | "editor" | "name";
  /** The folder that its paths start from, if not the current one. */
  readonly start?: string;
  /** Only by name: it has no problem's name, and the folder holds several. */
  readonly isShared?: boolean;
}
