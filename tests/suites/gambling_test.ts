import { gambling } from "../problems.ts";
import { testStrength } from "../wrong/strength.ts";

testStrength(gambling);
