// Found in place of <random>, so a source that never asks for that header gets
// none of its names. It renames each engine to one that asks draws.c. Every name
// here is a reserved one, since the user's macros may come first.
#ifndef __UPSOLVE_RANDOM
#define __UPSOLVE_RANDOM
#include_next <random>

extern "C" {
int __upsolve_owns_seeds();
unsigned long long __upsolve_seed(unsigned long long);
unsigned long long __upsolve_entropy(unsigned long long);
unsigned long long __upsolve_draw(unsigned long long, unsigned long long);
}

template <class _Real>
struct __upsolve_engine : _Real {
  typedef typename _Real::result_type result_type;

  __upsolve_engine() { __replace_seed(); }

  // A copy is no new seed, and goes to the copy constructor.
  template <class _Seed, class = typename std::enable_if<
    !std::is_base_of<_Real, typename std::decay<_Seed>::type>::value>::type>
  explicit __upsolve_engine(_Seed &&__seed) : _Real(__seed) { __replace_seed(); }

  template <class... _Seeds>
  void seed(_Seeds &&...__seeds) {
    _Real::seed(__seeds...);
    __replace_seed();
  }

  result_type operator()() {
    const unsigned long long __least = (_Real::min)();
    const unsigned long long __span = (_Real::max)() - __least + 1;
    return result_type(__least + __upsolve_draw(_Real::operator()() - __least, __span));
  }

  void __replace_seed() {
    if (__upsolve_owns_seeds()) _Real::seed(result_type(__upsolve_seed(_Real::operator()())));
  }
};

struct __upsolve_device : std::random_device {
  using std::random_device::random_device;

  result_type operator()() {
    const result_type __value = result_type(__upsolve_entropy(std::random_device::operator()()));
    return result_type(__upsolve_draw(__value, (std::random_device::max)() + 1ULL));
  }
};

namespace std {
typedef __upsolve_engine<mt19937> __upsolve_mt19937;
typedef __upsolve_engine<mt19937_64> __upsolve_mt19937_64;
typedef __upsolve_engine<default_random_engine> __upsolve_default_random_engine;
typedef __upsolve_engine<minstd_rand> __upsolve_minstd_rand;
typedef __upsolve_engine<minstd_rand0> __upsolve_minstd_rand0;
typedef __upsolve_engine<ranlux24> __upsolve_ranlux24;
typedef __upsolve_engine<ranlux48> __upsolve_ranlux48;
typedef __upsolve_engine<knuth_b> __upsolve_knuth_b;
typedef __upsolve_device __upsolve_random_device;
}

#define mt19937 __upsolve_mt19937
#define mt19937_64 __upsolve_mt19937_64
#define default_random_engine __upsolve_default_random_engine
#define minstd_rand __upsolve_minstd_rand
#define minstd_rand0 __upsolve_minstd_rand0
#define ranlux24 __upsolve_ranlux24
#define ranlux48 __upsolve_ranlux48
#define knuth_b __upsolve_knuth_b
#define random_device __upsolve_random_device
#endif
