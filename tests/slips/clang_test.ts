import { NO_CLANG } from "../support.ts";
import { testSample } from "./samples.ts";

// As on macOS.
for (const name of ["slips.cpp", "innocent.cpp"]) {
  testSample(name, NO_CLANG, "clang++ -stdlib=libc++");
}
