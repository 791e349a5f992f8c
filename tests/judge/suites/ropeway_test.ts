import { ropeway } from "../../problems.ts";
import { testSuite } from "./suite.ts";

testSuite(ropeway);
