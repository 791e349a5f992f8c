import { dawn } from "../problems.ts";
import { testStrength } from "../wrong/strength.ts";

testStrength(dawn);
