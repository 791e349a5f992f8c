// Found in place of <bits/stdc++.h>, since a precompiled copy of that header
// would not look for our <random>.
#include <random>
#include_next <bits/stdc++.h>
