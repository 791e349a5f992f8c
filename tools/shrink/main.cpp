// Usage: problems list | problems NAME right|wrong|validate | problems NAME gen SIZE
#include "support.hpp"

#include "arrays.hpp"
#include "graphs.hpp"
#include "matrices.hpp"
#include "names.hpp"
#include "queries.hpp"
#include "texts.hpp"
#include "trees.hpp"

int main(int count, char** arguments) {
  if (count < 3) {
    for (auto& [name, _] : problems) puts(name.c_str());
    return 0;
  }
  Problem problem = problems.at(arguments[1]);
  string role = arguments[2];
  isValidating = role == "validate";
  isWrong = role == "wrong";
  if (role == "gen") problem.generate(atoll(arguments[3]));
  else problem.solve();
}
