// dawn by the matching in problems/dawn/README.md, whose words the names follow.
// It leaves out the short cut. Build: g++ -O2 -std=c++20
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const int NONE = -1;
const int CLOSED = 0;  // The level of a seat that is not reached, or is used up.

// The scenes that share a main colour. Seat 0 is the exit, and the rest are
// inner seats, which are alike and so share one level.
struct Group {
  vector<int> scenes;
  vector<int> holder;  // By seat. Only the exit can be free.
  int exitLevel;
  int innerLevel;
  size_t nextSeat;  // The first inner seat that is not used up.
};

vector<Group> groups;         // By rising colour.
vector<int> groupOf;          // By scene.
vector<vector<int>> choices;  // By scene: the groups whose colour it has.
vector<int> heads;            // The scenes that have no seat.

// Step 1.
void readGroups() {
  int n;
  cin >> n;
  vector<vector<int>> palettes(n);
  vector<int> colours;
  for (auto& palette : palettes) {
    int m;
    cin >> m;
    palette.resize(m);
    for (int& colour : palette) cin >> colour;
    sort(palette.begin(), palette.end());
    colours.push_back(palette.back());
  }
  sort(colours.begin(), colours.end());
  colours.erase(unique(colours.begin(), colours.end()), colours.end());
  groups.resize(colours.size());
  choices.resize(n);
  for (int scene = 0; scene < n; scene++) {
    for (int colour : palettes[scene]) {
      auto found = lower_bound(colours.begin(), colours.end(), colour);
      if (*found == colour) choices[scene].push_back(found - colours.begin());
    }
    groupOf.push_back(choices[scene].back());
    groups[groupOf[scene]].scenes.push_back(scene);
  }
}

// The lowest group whose exit is free for the scene, or else the scene's own.
int freeExit(int scene) {
  for (int g : choices[scene]) {
    if (g != groupOf[scene] && groups[g].holder[0] == NONE) return g;
  }
  return groupOf[scene];
}

// Step 2.
void seatGreedily() {
  for (Group& group : groups) {
    int leader = *min_element(group.scenes.begin(), group.scenes.end(),
                              [](int a, int b) { return freeExit(a) < freeExit(b); });
    int g = freeExit(leader);
    if (g == groupOf[leader]) heads.push_back(leader);
    else groups[g].holder[0] = leader;
    group.holder = {NONE};
    for (int scene : group.scenes) {
      if (scene != leader) group.holder.push_back(scene);
    }
  }
}

// Breadth first from every head. Returns whether a free seat was reached.
bool findLevels() {
  for (Group& group : groups) {
    group.exitLevel = group.innerLevel = CLOSED;
    group.nextSeat = 1;
  }
  bool hasPath = false;
  vector<int> movers = heads;
  for (int level = 1; !movers.empty(); level++) {
    vector<int> next;
    for (int scene : movers) {
      for (int g : choices[scene]) {
        Group& group = groups[g];
        if (group.exitLevel == CLOSED && g != groupOf[scene]) {
          group.exitLevel = level;
          if (group.holder[0] == NONE) hasPath = true;
          else next.push_back(group.holder[0]);
        }
        if (group.innerLevel == CLOSED) {
          group.innerLevel = level;
          next.insert(next.end(), group.holder.begin() + 1, group.holder.end());
        }
      }
    }
    movers.swap(next);
  }
  return hasPath;
}

// Depth first: gives the scene a seat of this level, whose holder moves on.
// It may go n calls deep, which needs the large stack that contests give.
bool augment(int scene, int level) {
  auto take = [&](int& holder) {
    if (holder != NONE && !augment(holder, level + 1)) return false;
    holder = scene;
    return true;
  };
  for (int g : choices[scene]) {
    Group& group = groups[g];
    if (group.exitLevel == level && g != groupOf[scene]) {
      group.exitLevel = CLOSED;
      if (take(group.holder[0])) return true;
    }
    while (group.innerLevel == level && group.nextSeat < group.holder.size()) {
      if (take(group.holder[group.nextSeat++])) return true;
    }
  }
  return false;
}

// Step 4. A run takes a group's seats in this order: the inner ones that its
// own scenes hold, the other inner ones, and the exit.
void printRuns() {
  for (int g = 0; g < int(groups.size()); g++) {
    vector<int>& holder = groups[g].holder;
    partition(holder.begin() + 1, holder.end(),
              [&](int scene) { return groupOf[scene] != g; });
  }
  size_t printed = 0;
  for (int head : heads) {
    for (int scene = head; scene != NONE;) {
      cout << scene + 1 << (++printed < groupOf.size() ? ' ' : '\n');
      vector<int>& holder = groups[groupOf[scene]].holder;
      scene = holder.back();
      holder.pop_back();
    }
  }
}

int main() {
  cin.tie(nullptr)->sync_with_stdio(false);
  readGroups();
  seatGreedily();
  // Step 3: a phase of Hopcroft-Karp each turn.
  while (findLevels()) {
    vector<int> left;
    for (int head : heads) {
      if (!augment(head, 1)) left.push_back(head);
    }
    heads.swap(left);
  }
  cout << groupOf.size() - heads.size() << '\n';
  printRuns();
}
