import { NO_GXX } from "../../support.ts";
import { testSample } from "./samples.ts";

for (const name of ["slips.cpp", "slips.c", "innocent.cpp"]) {
  testSample(name, NO_GXX);
}
