"""Compiles libfaddeyeva into the Python package's extension. The rest is in pyproject.toml."""

import os
from concurrent.futures import ThreadPoolExecutor
from glob import glob
from typing import Any

import numpy
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

# Results must not depend on what the optimiser chooses to fuse or reorder. These follow CFLAGS.
EXACT_FLAGS = ["-std=c11", "-ffp-contract=off", "-fno-fast-math"]
# Linking with one of these would add code that turns on flush-to-zero in the whole process.
FAST_MATH_FLAGS = {"-Ofast", "-ffast-math", "-funsafe-math-optimizations", "-mdaz-ftz"}


class ParallelBuild(build_ext):  # type: ignore[misc]  # setuptools has no type annotations
    """Compiles a file on each processor; setuptools would take one file at a time."""

    def build_extensions(self) -> None:
        compiler = self.compiler
        compile_serially = compiler.compile

        def compile_in_parallel(sources: list[str], **options: Any) -> list[str]:
            with ThreadPoolExecutor(self.parallel or os.cpu_count()) as pool:
                jobs = [pool.submit(compile_serially, [source], **options) for source in sources]
            return [job.result()[0] for job in jobs]

        compiler.compile = compile_in_parallel
        compiler.linker_so = [word for word in compiler.linker_so if word not in FAST_MATH_FLAGS]
        super().build_extensions()


setup(
    cmdclass={"build_ext": ParallelBuild},
    ext_modules=[
        Extension(
            "faddeyeva._ufuncs",
            sorted(glob("*.c") + glob("*/*.c") + glob("python/faddeyeva/*.c")),
            depends=glob("*.h") + glob("*/*.h") + glob("*/*.inc") + glob("python/faddeyeva/*.h"),
            include_dirs=[numpy.get_include()],
            libraries=["m"],
            extra_compile_args=EXACT_FLAGS + ["-g0", "-fvisibility=hidden"],
        )
    ],
)
