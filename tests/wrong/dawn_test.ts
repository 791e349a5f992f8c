import { dawn } from "../problems.ts";
import { testStrength } from "./strength.ts";

testStrength(dawn);
