import { gambling } from "../problems.ts";
import { testStrength } from "./strength.ts";

testStrength(gambling);
