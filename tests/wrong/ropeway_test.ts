import { ropeway } from "../problems.ts";
import { testStrength } from "./strength.ts";

testStrength(ropeway);
