// What assert and the C++ libraries print as they end a program.
import { type Finding, reword, type Wording } from "../dialect.ts";

const BAD_INDEX = "index out of the bounds of A_THING";
const EMPTY = "METHOD() on an empty THING";
const ERASED_END =
  "erase is given end(), which is what find returns when there is no such element";
const STALE =
  "an iterator that is no longer valid, as after an erase or a vector's growth";

/** libstdc++'s debug mode. THING and METHOD come from the function that it names. */
const MISUSES: readonly Wording[] = [
  [/subscript container/, BAD_INDEX],
  [/element in an empty container/, EMPTY],
  [
    /erase .* past-the-end/,
    ERASED_END,
  ],
  [
    /dereference a (past-the-end|value-init)/,
    "the iterator is end(), which has no element, as when a search finds nothing",
  ],
  [/increment a past-the-end/, "an iterator is moved on past end()"],
  [/decrement .*start-of-sequence/, "an iterator is moved back before begin()"],
  [
    /(advance|retreat|subscript) a (?!singular).*step/,
    "an iterator is moved outside its container",
  ],
  [/singular/, `this line uses ${STALE}`],
  [
    /different (sequence|container)/,
    "an iterator of one container is used with another",
  ],
  [
    /valid iterator range/,
    "the two iterators are not a range: they are out of order, or from different containers",
  ],
  [
    /irreflexive/,
    "the comparison says that an element is less than itself, so use < and not <=",
  ],
  [
    /not (partitioned|sorted)/,
    "this call needs a sorted range, and the range is not sorted",
  ],
  [/heap/, "this call needs a heap, and the range is not one"],
];

/** As "type: what()". libc++ says less than libstdc++ does. */
const EXCEPTIONS: readonly Wording[] = [
  [
    /out_of_range: (?:basic_)?(string|vector|deque|array|bitset)\w*(?:<bool>)?::.*which is (\d+)\).*which is (\d+)\)/,
    "position $2 is out of the bounds of this $1, whose size is $3",
  ],
  [
    /out_of_range: .*(map|Map_base)::at/,
    "at() is given a key that is not in the map",
  ],
  [/out_of_range: (sto\w+)/, "the number is too large for $1"],
  [
    /out_of_range: (?:basic_)?(string|vector|deque|array|bitset)/,
    "a position is out of the bounds of this $1",
  ],
  [/invalid_argument: (sto\w+)/, "$1 is given a text that is not a number"],
  [
    /length_error: .*(string|vector|deque)/,
    "a $1 is given a size that is negative, or impossibly large",
  ],
  [
    /bad_array_new_length/,
    "an array is given a size that is negative, or impossibly large",
  ],
  [/bad_alloc/, "this line asks for more memory than there is to use"],
  [/bad_function_call/, "a std::function is called before it is given a value"],
  [/bad_optional_access/, "value() is called on an empty optional"],
  [
    /logic_error: .*construct.* null/,
    "a string is made from a null pointer, or from 0",
  ],
];

/** `signature` is that of the library's function that found the misuse. */
function inContainer(words: string, signature: string): string {
  const [, type = "container", method = "access"] =
    signature.match(/std::(?:\w+::)*(\w+)<[^()]*>::(operator\[\]|\w+)\(/) ?? [];
  const thing = type.replace(/^basic_/, "");
  return words.replace("A_THING", `${/^[aeio]/.test(thing) ? "an" : "a"} THING`)
    .replace("THING", thing).replace("METHOD", method);
}

export function debugMode(stderr: string): Finding | undefined {
  const match = stderr.match(
    /^(?:In function:\n([^]*?)\n\n)?Error: ([^]*?)\.?\n\nObjects involved/m,
  );
  if (!match) return undefined;
  // Its lines are wrapped, even in the middle of a name.
  const signature = match[1]?.replace(/\n */g, "") ?? "";
  const words = reword(match[2].replace(/\s+/g, " "), MISUSES) ??
    "a container or an iterator is used in a way that is not allowed";
  return {
    fault: inContainer(words, signature),
    trace: stderr.slice(match.index),
  };
}

export function assertion(stderr: string): Finding | undefined {
  const match = stderr.match(/^.*Assertion (['`])(.*)' failed\.$/m) ??
    stderr.match(/^Assertion failed: (\()(.*)\), function .*$/m);
  if (!match) return undefined;
  const [line, opening, condition] = match;
  const trace = stderr.slice(match.index);
  // The library's own checks open with a quote.
  if (opening !== "'" || !condition.match(/\b_[_A-Z]|this->|empty\(\)/)) {
    return { fault: `assertion failed: ${condition}`, trace };
  }
  const words = /empty\(\)/.test(condition)
    ? EMPTY
    : line.includes("operator[]")
    ? BAD_INDEX
    : /!= (this->)?end\(\)/.test(condition)
    ? ERASED_END
    : "a function of the standard library is given a value that it does not allow";
  return { fault: inContainer(words, line), trace };
}

export function exception(stderr: string): Finding | undefined {
  const match =
    stderr.match(/throwing an instance of '(.*)'(?:\n +what\(\): +(.*))?/) ??
      stderr.match(/uncaught exception of type (.*?)(?:: (.*))?$/m);
  if (!match) return undefined;
  const type = /basic_string/.test(match[1]) ? "string" : match[1];
  const message = match[2] ? `${type}: ${match[2]}` : type;
  const fault = reword(message, EXCEPTIONS) ?? `uncaught ${message}`;
  return { fault, trace: stderr.slice(match.index) };
}
