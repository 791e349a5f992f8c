// AssemblyScript's number types, declared so that TypeScript reads them too.

/** A 32-bit integer. Where a sum is meant to wrap, the source says `| 0`. */
type i32 = number;
/** A double, which holds integers exactly up to 2^53. */
type f64 = number;
