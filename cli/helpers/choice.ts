/** A flag that is in force, and where it came from. */
export interface Choice {
  readonly text: string;
  /** "editor" is the file that cph keeps, and "name" is a file's name alone. */
  readonly origin: "flag" | "comment" | "editor" | "name";
  /** The folder that its paths start from, if not the current one. */
  readonly start?: string;
  /** Only by name: it has no problem's name, and the folder holds several. */
  readonly isShared?: boolean;
  /** It is shared, though the program has helpers with its own name. */
  readonly isStranger?: boolean;
  /** Only by name: a sentence that says so, and how to switch it off. */
  readonly doubt?: string;
  /** Only by name: a sentence on how to name it. */
  readonly toVouch?: string;
}
