# How each system names and links a shared library. The system is the compiler's target, so a cross
# compiler works too.

# Until `make deps` has installed the compiler, uname answers for it.
MACHINE := $(shell $(CC) -dumpmachine 2> /dev/null || \
                   echo "$$(uname -m)-$$(uname -s)" | sed 's/Linux/linux/; s/Darwin/apple-darwin/')
# Raise this when a program linked with an earlier release would no longer work.
SOVERSION := 0

# Each system defines these. The last three are for a recipe whose stem, $*, is the library's path
# without its ending. The file $*.names lists its public names, one on a line.
#   SHARED          the ending of a shared library
#   LIST_EXPORTS    prints those names as the linker wants them in the file $*.def
#   SHARED_FLAGS    the flags that link a shared library
#   LINK_HIDDEN     joins objects into one in which only those names are global
ifneq ($(findstring -apple-,$(MACHINE)),)
SYSTEM := apple
SHARED := dylib
LIST_EXPORTS = sed 's/^/_/' $*.names
# The padding leaves room for install.sh to replace @rpath with the folder.
SHARED_FLAGS = -dynamiclib -Wl,-install_name,@rpath/$(*F).$(SOVERSION).dylib \
               -Wl,-current_version,$(VERSION),-headerpad_max_install_names \
               -Wl,-exported_symbols_list,$*.def
LINK_HIDDEN = $(CC) -r -nostdlib -Wl,-exported_symbols_list,$*.def -o $@ $(filter %.o,$^)
# Apple's Clang takes OpenMP only through its preprocessor, and does not link the library itself.
OPENMP := -Xpreprocessor -fopenmp
OPENMP_LIBS := -lomp
else
ifneq ($(findstring -w64-,$(MACHINE)),)
SYSTEM := windows
SHARED := dll
LIST_EXPORTS = echo 'LIBRARY $(*F).dll EXPORTS'; cat $*.names
SHARED_FLAGS = -shared -static-libgcc -Wl,--out-implib,$*.dll.a $*.def
else
SYSTEM := elf
SHARED := so
LIST_EXPORTS = echo '{ global:'; sed 's/$$/;/' $*.names; echo 'local: *; };'
SHARED_FLAGS = -shared -Wl,-soname,$(*F).so.$(SOVERSION),--version-script,$*.def
endif
LINK_HIDDEN = $(CC) -r -nostdlib -o $@ $(filter %.o,$^) && \
              $$($(CC) -print-prog-name=objcopy) --keep-global-symbols=$*.names $@
OPENMP := -fopenmp
OPENMP_LIBS := -fopenmp
endif

# The file of harness/platform/ that fadbench is built with.
PLATFORM := $(if $(findstring -linux,$(MACHINE)),linux,posix)
$(if $(wildcard harness/platform/$(PLATFORM).c),,$(error PLATFORM must be linux or posix))
