# Builds FLINT and Arb with a cross compiler, which their own build scripts cannot drive. It runs in the folder of the
# sources. Only the modules that the engine reaches are listed; if one is missing, the linker names its functions.
# usage: make -f flint.mk CC=... AR=... PREFIX=...

flint := $(wildcard flint-2*/)
arb := $(wildcard flint-arb-2*/)

flint_modules := aprcl arith d_mat d_vec double_extras fft fmpq fmpq_mat fmpq_poly fmpq_vec fmpz fmpz_factor fmpz_lll \
  fmpz_mat fmpz_mod fmpz_mod_mat fmpz_mod_mpoly fmpz_mod_mpoly_factor fmpz_mod_poly fmpz_mod_poly_factor fmpz_mod_vec \
  fmpz_mpoly fmpz_mpoly_factor fmpz_poly fmpz_poly_factor fmpz_vec fq_nmod fq_nmod_mat fq_nmod_mpoly \
  fq_nmod_mpoly_factor fq_nmod_poly fq_nmod_poly_factor fq_nmod_vec fq_zech fq_zech_mpoly fq_zech_mpoly_factor \
  fq_zech_poly fq_zech_poly_factor fq_zech_vec long_extras mpf_mat mpf_vec mpfr_mat mpfr_vec mpn_extras mpoly n_poly \
  nmod nmod_mat nmod_mpoly nmod_mpoly_factor nmod_poly nmod_poly_factor nmod_vec perm qsieve thread_pool \
  thread_support ulong_extras
arb_modules := acb acb_calc acb_dirichlet acb_elliptic acb_hypgeom acb_mat acb_modular acb_poly arb arb_fmpz_poly \
  arb_hypgeom arb_mat arb_poly arf bernoulli double_interval fmpr fmpz_extras fmpzi hypgeom mag

objects_in = $(patsubst %.c,%.o,$(wildcard $(2:%=$(1)%/*.c)))
flint_objects := $(call objects_in,$(flint),$(flint_modules))
flint_core := $(patsubst %,$(flint)%.o,clz_tab exception fmpz/link/fmpz_single fprintf hashmap inlines memory_manager \
  printf qadic/ctx_init_conway sprintf)
arb_objects := $(call objects_in,$(arb),$(arb_modules))

CFLAGS := -Os -w -std=gnu11 -I$(flint) -I$(arb) -I$(PREFIX)/include

all: $(PREFIX)/lib/libflint.a $(PREFIX)/lib/libarb.a

$(PREFIX)/lib/libflint.a: $(flint_objects) $(flint_core)
$(PREFIX)/lib/libarb.a: $(arb_objects)
$(PREFIX)/lib/%.a:
	$(file >$*.objects,$^)
	rm -f $@ && $(AR) qcs $@ @$*.objects

$(flint_objects) $(flint_core) $(arb_objects): | $(PREFIX)/include/flint

# Reading a module's header is most of the work for its files, so it is precompiled. That does not suit inlines.c,
# which changes what the header means, nor the few files and headers that depend on the order of inclusion.
.SECONDEXPANSION:
$(filter-out %/inlines.o,$(flint_objects) $(arb_objects)): %.o: %.c | $$(@D).pch
	$(CC) $(CFLAGS) -include-pch $(@D).pch -c -o $@ $< 2>/dev/null || $(CC) $(CFLAGS) -c -o $@ $<

%.pch: %.h | $(PREFIX)/include/flint
	$(CC) $(CFLAGS) -x c-header -include stdlib.h -include string.h -include math.h -o $@ $< 2>/dev/null || touch $@

$(flint)qadic/ctx_init_conway.o: | $(flint)CPimport.h
# The whole table of Conway polynomials is over a megabyte. For a field that it lacks, FLINT searches for a modulus.
$(flint)CPimport.h:
	awk '$$1 < 256 && $$2 <= 20 { gsub(/ /, ","); print $$0 "," }' $(flint)qadic/CPimport.txt >$@

# One thread, no processor's special instructions, and 64-bit words.
$(PREFIX)/include/flint:
	sed -e 's/^#cmakedefine01 \(.*\)/#define \1 0/' -e '/^#cmakedefine /d' $(flint)config.h.in >$(flint)flint-config.h
	cp $(flint)fmpz-conversions-single.in $(flint)fmpz-conversions.h
	cp $(flint)fft_tuning64.in $(flint)fft_tuning.h
	mkdir -p $@ $(PREFIX)/include/arb $(PREFIX)/lib
	cp $(flint)*.h $@
	cp $(arb)*.h $(PREFIX)/include/arb
