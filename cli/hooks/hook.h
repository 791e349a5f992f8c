/* What our C needs to stand in for the C library's functions. It is valid C++
   too, since it is compiled by whatever compiles the user's program.

   Their program may have a global named open, write or anything else, and the
   linker would give us that one. So we call the library only through REAL. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
/* The build renames any dlsym of theirs. */
#undef dlsym
#include <dlfcn.h>
#include <stddef.h>

#define REAL(type, name, parameters) ((type (*) parameters) dlsym(RTLD_NEXT, #name))

/* Defines a function in place of the library's, unless their code does so too.
   A label avoids any clash with the library's own declaration. */
#define TEXT(x) #x
#define LABEL(prefix, name) TEXT(prefix) #name
#define HOOK(type, name, parameters) \
  type hook_##name parameters __asm__(LABEL(__USER_LABEL_PREFIX__, name)) \
    __attribute__((weak)); \
  type hook_##name parameters
