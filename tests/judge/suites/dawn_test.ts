import { dawn } from "../../problems.ts";
import { testSuite } from "./suite.ts";

testSuite(dawn);
