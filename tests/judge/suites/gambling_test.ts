import { gambling } from "../../problems.ts";
import { testSuite } from "./suite.ts";

testSuite(gambling);
