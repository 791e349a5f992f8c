// What is precompiled, for a source that starts with this line.
#include <bits/stdc++.h>
