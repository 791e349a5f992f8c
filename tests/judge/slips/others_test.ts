import { NO_JAVA, NO_PYPY, NO_PYTHON, NO_RUST } from "../../support.ts";
import { testSample } from "./samples.ts";

testSample("slips.py", NO_PYTHON);
testSample("pypy.py", NO_PYPY, "pypy3");
testSample("slips.java", NO_JAVA);
testSample("slips.rs", NO_RUST);
