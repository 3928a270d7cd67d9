# The Python package, built and tested with Debian's Python and packages; see docs/python.md.

.PHONY: python-environment test-python bench-python
PURPOSES_test-python := python
PURPOSES_bench-python := python
PYTHON_BUILD := $(BUILD)/python
PYTHON := $(PYTHON_BUILD)/environment/bin/python

# The wheel is made from the sdist, so a file that the sdist lacks stops the build. The sdist is
# made from a copy, since setuptools writes beside the source.
python-environment: | need-python
	@rm -rf $(PYTHON_BUILD) && mkdir -p $(PYTHON_BUILD)
	@cp -R algorithms/libfaddeyeva $(PYTHON_BUILD)/source
	@CC='$(CC)' /usr/bin/python3 -m build --no-isolation --outdir $(PYTHON_BUILD) $(PYTHON_BUILD)/source \
	    > $(PYTHON_BUILD)/log 2>&1 || { cat $(PYTHON_BUILD)/log; exit 1; }
	@/usr/bin/python3 -m venv --system-site-packages --without-pip $(PYTHON_BUILD)/environment
	@$(PYTHON) -m pip install --quiet --no-index --ignore-installed --no-deps $(PYTHON_BUILD)/*.whl

test-python: python-environment ## build the Python package, and test it in a fresh environment
	$(PYTHON) -m pytest -q -p no:cacheprovider algorithms/libfaddeyeva/python/tests
	$(PYTHON) docs/examples/fit_voigt.py

bench-python: python-environment ## time the Python package beside SciPy
	@$(PYTHON) algorithms/libfaddeyeva/python/benchmarks/beside_scipy.py

tidy/algorithms/libfaddeyeva/python/%: SOURCE_FLAGS += $(shell /usr/bin/python3 -c \
    'import numpy, sysconfig; print("-isystem", sysconfig.get_path("include"), "-isystem", numpy.get_include())')
