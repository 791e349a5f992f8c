import { ropeway } from "../problems.ts";
import { testStrength } from "../wrong/strength.ts";

testStrength(ropeway);
